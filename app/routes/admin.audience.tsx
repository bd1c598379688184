import { createFileRoute } from '@tanstack/react-router'
import { getAudience } from '#app/audience/functions.ts'
import { periodNamed } from '#app/content/periods.ts'
import { AudienceView } from '#app/ui/admin/audience/audience-view.tsx'
import { AdminFault } from '#app/ui/admin/shell/admin-fault.tsx'

export const Route = createFileRoute('/admin/audience')({
  loaderDeps: ({ search }: { search: { period?: string } }) => ({ period: search.period }),
  loader: ({ deps }) => getAudience({ data: periodNamed(deps.period) }),
  staleTime: 0,
  component: () => <AudienceView {...Route.useLoaderData()} />,
  errorComponent: AdminFault,
})
