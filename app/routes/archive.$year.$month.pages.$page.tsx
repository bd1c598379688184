import { createFileRoute } from '@tanstack/react-router'
import { NumberedView } from '#app/ui/lists/numbered-view.tsx'
import { monthList } from './-month.ts'
import { loadNumbered, numberedOptions } from './-numbered.ts'

export const Route = createFileRoute('/archive/$year/$month/pages/$page')({
  ...numberedOptions,
  loader: ({ params, deps }) => loadNumbered(monthList(params), params.page, deps),
  component: () => <NumberedView {...Route.useLoaderData()} />,
})
