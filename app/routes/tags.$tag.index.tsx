import { createFileRoute } from '@tanstack/react-router'
import { FeedRoute, feedOptions, loadFeed } from './-feed.tsx'

export const Route = createFileRoute('/tags/$tag/')({
  ...feedOptions,
  loader: ({ params, deps }) => loadFeed({ kind: 'tag', slug: params.tag }, deps),
  component: () => <FeedRoute {...Route.useLoaderData()} />,
})
