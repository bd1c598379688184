import { createFileRoute } from '@tanstack/react-router'
import { FeedRoute, feedOptions, loadFeed } from './-feed.tsx'

export const Route = createFileRoute('/authors/$author/')({
  ...feedOptions,
  loader: ({ params, deps }) => loadFeed({ kind: 'author', slug: params.author }, deps),
  component: () => <FeedRoute {...Route.useLoaderData()} />,
})
