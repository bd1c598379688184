import { commenterName, commentText, renderComment, websiteOf } from '#app/rendering/comment.ts'
import { CommentRefusal, LONGEST } from './refusals.ts'
import type { Draft } from './types.ts'

export type Writing = ReturnType<typeof readDraft>

const lengthOf = (text: string) => [...text].length

/** What a draft says, once it is cleaned, checked and rendered. */
export function readDraft(draft: Pick<Draft, 'name' | 'website' | 'comment'>) {
  const name = commenterName(draft.name)
  const markdown = commentText(draft.comment)
  if (!name || !markdown) throw new CommentRefusal('commentIncomplete')
  if (lengthOf(name) > LONGEST.name || lengthOf(markdown) > LONGEST.comment) {
    throw new CommentRefusal('commentTooLong')
  }
  const website = websiteOf(draft.website)
  if (website ? website.length > LONGEST.website : draft.website.trim()) {
    throw new CommentRefusal('badWebsite')
  }
  const { html, links } = renderComment(markdown)
  // An address without a scheme is not made a link, but it advertises just as well.
  const bare = markdown.match(/\bwww\.[\w-]+(?:\.[\w-]+)+/gi)?.map((host) => `http://${host}`) ?? []
  return { fields: { name, website, markdown, html }, links: [...links, ...bare] }
}
