import { createFileRoute } from '@tanstack/react-router'
import { SignInView } from '#app/ui/admin/sign-in/sign-in-view.tsx'

export const Route = createFileRoute('/admin_/sign-in')({
  validateSearch: ({ next }): { next?: string } => ({
    // Anything else could lead away from the site.
    next: typeof next === 'string' && next.startsWith('/admin/') ? next : undefined,
  }),
  component: () => <SignInView next={Route.useSearch().next ?? '/admin'} />,
})
