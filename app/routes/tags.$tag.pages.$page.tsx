import { createFileRoute } from '@tanstack/react-router'
import { NumberedView } from '#app/ui/lists/numbered-view.tsx'
import { loadNumbered, numberedOptions } from './-numbered.ts'

export const Route = createFileRoute('/tags/$tag/pages/$page')({
  ...numberedOptions,
  loader: ({ params, deps }) => loadNumbered({ kind: 'tag', slug: params.tag }, params.page, deps),
  component: () => <NumberedView {...Route.useLoaderData()} />,
})
