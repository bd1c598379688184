import { createFileRoute } from '@tanstack/react-router'
import { getArchive } from '#app/posts/functions.ts'
import { ArchiveView } from '#app/ui/indexes/archive-view.tsx'
import { loadMostRead } from './-views.ts'

export const Route = createFileRoute('/archive/')({
  loader: async ({ parentMatchPromise }) => {
    const [years, mostRead] = await Promise.all([getArchive(), loadMostRead(parentMatchPromise)])
    return { years, mostRead }
  },
  component: () => <ArchiveView {...Route.useLoaderData()} />,
})
