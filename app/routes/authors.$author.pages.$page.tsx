import { createFileRoute } from '@tanstack/react-router'
import { NumberedView } from '#app/ui/lists/numbered-view.tsx'
import { loadNumbered, numberedOptions } from './-numbered.ts'

export const Route = createFileRoute('/authors/$author/pages/$page')({
  ...numberedOptions,
  loader: ({ params, deps }) =>
    loadNumbered({ kind: 'author', slug: params.author }, params.page, deps),
  component: () => <NumberedView {...Route.useLoaderData()} />,
})
