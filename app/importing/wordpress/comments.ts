import type { FiledComment } from '#app/rendering/comments-file.ts'
import { commentMarkdown } from '../comments/markdown.ts'
import { approvedOf, type OldComment } from '../comments/old-comment.ts'
import { plainTitle } from '../html/plain-text.ts'
import { type Element, parseHtml } from '../html/tree.ts'
import type { Tally } from '../report.ts'
import { entries, field } from '../xml.ts'
import { itemDate } from './dates.ts'
import { addParagraphs } from './paragraphs.ts'

/** `authors` holds the ids and email addresses of the accounts that wrote posts. Not every export has ids. */
export function commentsOf(item: Element, authors: Set<string>, leftOut: Tally): FiledComment[] {
  const comments = entries(item, 'wp:comment').map((comment, index): OldComment => {
    const part = (name: string) => field(comment, `wp:comment_${name}`)
    const body = addParagraphs(parseHtml(part('content')), { nested: true })
    // Anyone can type an author's address, so only a commenter who was signed in counts.
    const signs = Number(part('user_id')) > 0 ? [part('user_id'), part('author_email')] : []
    return {
      id: `wordpress-${Number(part('id')) || `at-${index}`}`,
      replyTo: `wordpress-${Number(part('parent'))}`,
      date: itemDate(comment, 'wp:comment_date')?.replace(/(?<=T[\d:]{8})$/, 'Z'),
      name: plainTitle(part('author')),
      website: part('author_url'),
      byAuthor: signs.some((sign) => sign && authors.has(sign)),
      text: commentMarkdown(body, field(item, 'link')),
      leftOutAs: whyLeftOut(part('type'), part('approved')),
    }
  })
  return approvedOf(comments, leftOut)
}

function whyLeftOut(type: string, approved: string): string | undefined {
  if (type === 'pingback' || type === 'trackback') return type
  // Plugins and the editor keep private notes as comments of other types.
  if (type && type !== 'comment') return `“${type}” comment`
  if (approved === '1') return undefined
  return approved === 'spam' ? 'spam comment' : 'unapproved comment'
}
