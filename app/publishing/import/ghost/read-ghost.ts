import type { ExportFile } from '../export-file.ts'
import { linkedFragments } from '../html/anchors.ts'
import type { OldBlog } from '../old-blog.ts'
import type { ImportReport } from '../report.ts'
import { bodyOf, storedHtml } from './body.ts'
import { postOf } from './posts.ts'
import { Related } from './related.ts'
import { asText, isTrue, type Row, tableRows } from './rows.ts'

const relatedTables = ['users', 'tags', 'posts_tags', 'posts_authors', 'posts_meta', 'settings']
const leftOutTables = new Map([
  ['comments', 'comment'],
  ['members', 'member'],
  ['subscribers', 'subscriber'],
  ['snippets', 'snippet'],
])
const settingKeys =
  /^(title|description|(default_)?locale|lang|(active_)?timezone|is_private|permalinks)$/

const isPage = (row: Row) => row.type === 'page' || isTrue(row.page)

/** Reads the JSON export of Ghost 1 and later. */
export async function readGhost(file: ExportFile, report: ImportReport): Promise<OldBlog> {
  const tables = new Map<string, Row[]>()
  const fragments = new Set<string>()
  let isGhost = false

  for await (const [table, row] of tableRows(file)) {
    isGhost ||=
      table === 'settings' ? settingKeys.test(asText(row.key)) : table === 'posts' && hasBody(row)
    const kind = table === 'posts' && isPage(row) ? 'page' : leftOutTables.get(table)
    if (kind) report.leftOut.add(kind)
    else if (relatedTables.includes(table)) tables.getOrInsert(table, []).push(row)
    else if (table === 'posts') {
      for (const id of structuredClone(linkedFragments(storedHtml(row)))) fragments.add(id)
      const { html, mobiledoc, lexical, markdown, plaintext, amp, ...head } = row
      tables.getOrInsert(table, []).push(head)
    }
  }
  if (!isGhost)
    throw file.fault('is JSON, but not a Ghost export: it has no posts or settings under "data".')

  const related = new Related(tables)
  const isPrivate = isTrue(related.setting('is_private'))
  if (isPrivate)
    report.notes.push('The whole site was behind a password, so every post is a draft.')
  const posts = (tables.get('posts') ?? []).map((row) => postOf(row, related))
  for (const post of posts) post.hidden ??= isPrivate ? 'password-protected' : undefined

  return {
    platform: 'Ghost',
    site: {
      title: related.setting('title'),
      description: related.setting('description'),
      language: related.setting('locale', 'lang', 'default_locale'),
      timezone: related.zone,
    },
    urls: [],
    posts,
    fragments,
    async *bodies() {
      let index = 0
      for await (const [table, row] of tableRows(file)) {
        if (table === 'posts' && !isPage(row)) yield bodyOf(row, !posts[index++]?.hidden, report)
      }
    },
  }
}

const hasBody = (row: Row) => ['html', 'mobiledoc', 'lexical', 'markdown'].some((key) => key in row)
