import { setResponseStatus } from '@tanstack/react-start/server'
import { commentPath } from '#app/content/comment-path.ts'
import { refusalOf } from '#app/posts/faults.server.ts'
import { text } from '#app/posts/inputs.server.ts'
import { badParameter } from '#app/posts/refusal.ts'
import type { Outcome } from './types.ts'

/** The whole answer to a posted form, or else the outcome that a page is to show. */
export async function answerForm(spelled: string, request: Request): Promise<Response | Outcome> {
  const slug = text.parse(spelled)
  try {
    const form = await request.formData().catch(() => null)
    if (!form) throw badParameter('Expected a form with a name and a comment')
    if (form.has('begin')) return await (await import('./tickets.server.ts')).ticketResponse(slug)

    const { outcome, status } = await (await import('./receive.server.ts')).receive(slug, form)
    const wantsPage = /(^|,)\s*(\*\/\*|text\/html)/.test(request.headers.get('accept') ?? '*/*')
    if (!wantsPage) return Response.json(outcome, { status })
    if (outcome.status === 'approved') {
      const headers = { location: commentPath(slug, outcome.id) }
      return new Response(null, { status: 303, headers })
    }
    setResponseStatus(status)
    return outcome
  } catch (error) {
    return refusalOf(error).response()
  }
}
