import { createFileRoute } from '@tanstack/react-router'
import { FeedRoute, feedOptions, loadFeed } from './-feed.tsx'
import { monthList } from './-month.ts'

export const Route = createFileRoute('/archive/$year/$month/')({
  ...feedOptions,
  loader: ({ params, deps }) => loadFeed(monthList(params), deps),
  component: () => <FeedRoute {...Route.useLoaderData()} />,
})
