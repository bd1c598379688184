import { counted } from '#app/content/plural.ts'
import { redirectPath } from '#app/content/redirect-path.ts'
import { FolioError } from '#app/folio-error.ts'
import { OutputFolder } from '#app/output-folder.ts'
import { commentMarkdown } from './comments/markdown.ts'
import { approvedOf, type OldComment } from './comments/old-comment.ts'
import { writeComments } from './comments/write.ts'
import type { ExportFile } from './export-file.ts'
import { plainTitle } from './html/plain-text.ts'
import { type Element, parseHtml } from './html/tree.ts'
import type { ImportReport } from './report.ts'
import { addParagraphs } from './wordpress/paragraphs.ts'
import { childrenOf, entries, field } from './xml.ts'

/** The file of the post behind each address, in the form that `redirectPath` gives. */
export type PostAddresses = { files: Map<string, string>; areCommentsOn: boolean }

/** To Disqus, a thread is a page, and a post is a comment on it. */
type Page = { link: string; identifier: string }

const format = {
  root: 'disqus',
  record: 'post',
  isField: (tag: string) => /^(?:createdAt|isDeleted|isSpam|email|ipAddress)$/.test(tag),
}

export const isDisqus = ({ opening }: ExportFile): boolean =>
  /^\s*(?:<\?xml[^>]*>\s*|<!--(?:(?!-->).)*-->\s*)*<disqus[\s>]/s.test(opening)

export async function readDisqus(file: ExportFile) {
  const pages = new Map<string, Page>()
  const comments: (OldComment & { page: string })[] = []
  for await (const entry of childrenOf(file, format)) {
    // Cloned, because a string cut from a piece of the file keeps that whole piece in memory.
    if (entry.tag === 'thread') {
      const page = { link: field(entry, 'link'), identifier: field(entry, 'id') }
      pages.set(idOf(entry), structuredClone(page))
    } else if (entry.tag === 'post') comments.push(structuredClone(commentOf(entry)))
  }
  return { pages, comments }
}

export function writeDisqus(
  { pages, comments }: Awaited<ReturnType<typeof readDisqus>>,
  { files, areCommentsOn }: PostAddresses,
  report: ImportReport,
): void {
  if (files.size === 0) {
    throw new FolioError(
      `A Disqus export holds only comments, and ${report.folder} has no posts. Bring those in first.`,
    )
  }
  // A post that moved, say from http to https, has a thread for each of its addresses.
  const sources = new Map([...pages].map(([id, page]) => [id, sourceOf(page, files)]))
  const output = new OutputFolder(report)
  for (const [source, all] of Map.groupBy(comments, ({ page }) => sources.get(page))) {
    if (source) {
      writeComments(source, approvedOf(all, report.leftOut), output, report)
      continue
    }
    const linkOf = (id: string) => pages.get(id)?.link || `Thread ${id}`
    for (const [link, lost] of Map.groupBy(all, ({ page }) => linkOf(page))) {
      const { length } = approvedOf(lost, report.leftOut)
      if (length > 0) report.unmatched.push(`${link} (${counted(length, 'comment')})`)
    }
  }
  report.platform = 'Disqus'
  report.areCommentsOn = areCommentsOn
}

const idOf = (element?: Element) => element?.attrs['dsq:id'] ?? ''

function commentOf(post: Element): OldComment & { page: string } {
  const [author] = entries(post, 'author')
  const is = (flag: string, value = 'true') => field(post, flag).toLowerCase() === value
  const message = field(post, 'message').replace(
    /(@\w+):(?:disqus|twitter|facebook|google)\b/g,
    '$1',
  )
  return {
    page: idOf(entries(post, 'thread')[0]),
    id: `disqus-${idOf(post)}`,
    replyTo: `disqus-${idOf(entries(post, 'parent')[0])}`,
    date: field(post, 'createdAt').replace(/(?<=[T ][\d:.]{5,})$/, 'Z'),
    name: author ? plainTitle(field(author, 'name') || field(author, 'username')) : '',
    text: commentMarkdown(addParagraphs(parseHtml(message), { nested: true }), ''),
    leftOutAs: [
      is('isSpam') && 'spam comment',
      is('isDeleted') && 'deleted comment',
      is('isApproved', 'false') && 'unapproved comment',
    ].find((kind) => kind !== false),
  }
}

/** WordPress's plugin makes an identifier such as `12 https://example.com/?p=12`, and themes a path. */
function sourceOf({ link, identifier }: Page, files: Map<string, string>): string | undefined {
  const bare = link.replace(/\/(?:amp|comment-page-\d+)\/?(?=[?#]|$)/, '')
  const named = /(?:^|\s)((?:https?:\/)?\/\S*)$/.exec(identifier)?.[1]
  return [link, bare, named].map((url) => url && files.get(redirectPath(url))).find(Boolean)
}
