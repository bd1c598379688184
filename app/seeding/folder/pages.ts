import { isMarkdown } from '#app/content/file-paths.ts'
import { readFileName } from '#app/rendering/front-matter/file-name.ts'
import type { Entry } from './folder.ts'
import { glanceAt } from './glance.ts'
import { inPagesFolder, type Places, type Role, usualPages } from './roles.ts'

/** The home page, by the name of the folder that it is the index of, and the error pages. */
const ofTheSite = /^(?:|src|content|source|app|_?pages?|40\d|500|offline)$/i
const ofLists = /archive|^(?:search|tags?|categor(?:y|ies)|posts|blog|feed|sitemap|authors?)$/i
const scaffolding =
  /\{%.*?%\}|\{\{.*?\}\}|<!--.*?-->|<\/?(?:div|section|[ou]l|li|h\d|a|p|hr|br)\b[^<>]*>/gs
const showsMedia = /\{%[^%]*(?:figure|image|img|video|youtube|vimeo|audio)/
const loopsOverPosts = /\{%-?\s*for \w+ in (?:site|paginator|collections)\./

/** Of the files where pages are kept, leaves those that are only machinery, which Folio has its own of. */
export function settlePage(
  file: Entry,
  role: Role,
  places: Places,
): Exclude<Role, 'page-if-marked'> {
  if (role !== 'page' && role !== 'page-if-marked' && role !== 'post-or-page') return role
  const { name } = readFileName(file.path, '')
  if (role === 'post-or-page') {
    return ofTheSite.test(name) || ofLists.test(name) ? 'post-if-dated' : role
  }

  const { hasFrontMatter, isPage, says, body } = glanceAt(file)
  if (says('type', String.raw`page\b`) && body.trim()) return 'page'
  if (role === 'page-if-marked' && !isPage) return 'other'
  const isUsual = usualPages.test(file.path)
  // An academic's site opens with its About page.
  const isHome = says('permalink', `/["']?$`) && !isUsual
  if (!body.trim() || ofTheSite.test(name) || isHome) return 'other'
  if (places.hasHomeText) return 'page'

  // Jekyll makes no page of a file without front matter.
  const isNamedSo = isUsual || (inPagesFolder.test(file.path) && !places.hasHtmlPages)
  const isText = isMarkdown(file.name)
  // Without front matter, it is more likely a note to the site's developers.
  if (!hasFrontMatter && !(isText && (isNamedSo || file.name.startsWith('page.')))) return 'other'
  const isList = ofLists.test(name) ? /\{[{%]/.test(body) : loopsOverPosts.test(body) && !isUsual
  if (isList || (!isText && !says('title', '.'))) return 'other'
  const isGenerated =
    body.includes('{%') && !showsMedia.test(body) && !body.replace(scaffolding, '').trim()
  return isGenerated ? 'generated' : 'page'
}
