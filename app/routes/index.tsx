import { createFileRoute } from '@tanstack/react-router'
import { FeedRoute, feedOptions, loadFeed } from './-feed.tsx'

export const Route = createFileRoute('/')({
  ...feedOptions,
  loader: ({ deps }) => loadFeed({ kind: 'all' }, deps),
  component: () => <FeedRoute {...Route.useLoaderData()} />,
})
