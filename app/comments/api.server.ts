import { commentPath } from '#app/content/comment-path.ts'
import { segment } from '#app/content/post-path.ts'
import { envelopeOf, envelopeResponse } from '#app/posts/api/envelope.server.ts'
import { MOST_PER_PAGE, parametersOf, quoted } from '#app/posts/api/parameters.server.ts'
import { text } from '#app/posts/inputs.server.ts'
import { Refusal } from '#app/posts/refusal.ts'
import { publicSite } from '#app/posts/site.server.ts'
import { toPublic } from './rows.ts'
import { commentsOn, discussedPost } from './thread.server.ts'
import { PAGE_SIZE } from './thread-order.ts'

export async function commentsResponse(slug: string, url: URL): Promise<Response> {
  const parameters = parametersOf(url)
  const place = parameters.place()
  const perPage = parameters.clamped('per_page', MOST_PER_PAGE) ?? PAGE_SIZE
  const site = await publicSite()
  if (!site.comments) throw new Refusal(404, 'comments_off', 'This site has no comments')
  const post = await discussedPost(text.parse(slug))
  if (!post) throw new Refusal(404, 'post_not_found', `There is no post ${quoted(slug)}`)

  const address = `${site.url}/api/posts/${segment(slug)}/comments${url.search}`
  const envelope = await envelopeOf(commentsOn(post.id), place, perPage, address)
  const data = envelope.data.map(toPublic).map((comment) => ({
    id: comment.id,
    reply_to: comment.replyTo,
    name: comment.name,
    website: comment.website,
    by_author: comment.isByAuthor,
    html: comment.html,
    url: site.url + commentPath(slug, comment.id),
    posted_at: comment.postedAt,
  }))
  return envelopeResponse({ ...envelope, data })
}
