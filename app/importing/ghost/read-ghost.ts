import type { ExportFile } from '../export-file.ts'
import { linkedFragments } from '../html/anchors.ts'
import type { OldBlog } from '../old-blog.ts'
import type { ImportReport } from '../report.ts'
import { bodyOf, storedHtml } from './body.ts'
import { postOf } from './posts.ts'
import { Related } from './related.ts'
import { asText, isTrue, type Row, tableRows } from './rows.ts'

/** What is kept in memory of each table. Users' passwords and email addresses stop here. */
const columns = new Map(
  Object.entries({
    posts: `id title slug type page status visibility author_id published_at created_at updated_at
      canonical_url
      custom_excerpt feature_image image email_only feature_image_alt feature_image_caption`,
    posts_meta: 'post_id email_only feature_image_alt feature_image_caption',
    posts_tags: 'post_id tag_id sort_order',
    posts_authors: 'post_id author_id sort_order',
    users: 'id name slug',
    tags: 'id name slug visibility',
    settings: 'key value',
  }).map(([table, names]) => [table, names.split(/\s+/)]),
)
const leftOutTables = new Map([
  ['comments', 'comment'],
  ['members', 'member'],
  ['subscribers', 'subscriber'],
  ['snippets', 'snippet'],
])
const settingKeys =
  /^(title|description|(default_)?locale|lang|(active_)?timezone|is_private|permalinks)$/

/** Reads the JSON export of Ghost 1 and later. */
export async function readGhost(file: ExportFile, report: ImportReport): Promise<OldBlog> {
  const tables = new Map<string, Row[]>()
  const fragments = new Set<string>()
  let isGhost = false

  for await (const [table, row] of tableRows(file)) {
    isGhost ||=
      table === 'settings' ? settingKeys.test(asText(row.key)) : table === 'posts' && hasBody(row)
    const kind = leftOutTables.get(table)
    if (kind) report.leftOut.add(kind)
    if (kind || !columns.has(table)) continue

    const kept: Row = {}
    for (const name of columns.get(table) ?? []) if (name in row) kept[name] = row[name]
    tables.getOrInsert(table, []).push(kept)
    if (table !== 'posts') continue
    for (const id of structuredClone(linkedFragments(storedHtml(row)))) fragments.add(id)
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
        if (table === 'posts') yield { body: bodyOf(row, !posts[index++]?.hidden, report) }
      }
    },
  }
}

const hasBody = (row: Row) => ['html', 'mobiledoc', 'lexical', 'markdown'].some((key) => key in row)
