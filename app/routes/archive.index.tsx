import { createFileRoute } from '@tanstack/react-router'
import { getArchive } from '#app/posts/functions.ts'
import { ArchiveView } from '#app/ui/indexes/archive-view.tsx'

export const Route = createFileRoute('/archive/')({
  loader: () => getArchive(),
  component: () => <ArchiveView years={Route.useLoaderData()} />,
})
