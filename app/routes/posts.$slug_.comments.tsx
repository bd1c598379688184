// Where the comment form is sent. A script is answered in JSON, and a plain form with a page.

import { createFileRoute } from '@tanstack/react-router'
import { answerForm } from '#app/comments/answer-form.server.ts'
import { postPath } from '#app/content/post-path.ts'
import { OutcomeView } from '#app/ui/comments/outcome-view.tsx'

export const Route = createFileRoute('/posts/$slug_/comments')({
  codeSplitGroupings: [['component']],
  server: {
    handlers: {
      GET: ({ params }) => Response.redirect(`${postPath(params.slug)}#comments`, 302),
      POST: async ({ request, params, next }) => {
        const outcome = await answerForm(params.slug, request)
        return outcome instanceof Response ? outcome : next({ context: { outcome } })
      },
    },
  },
  loader: ({ serverContext }) => serverContext?.outcome ?? null,
  component: () => <OutcomeView {...Route.useParams()} outcome={Route.useLoaderData()} />,
})
