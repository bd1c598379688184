import { isMarkdown } from '#app/content/file-paths.ts'
import { readFileName } from '#app/rendering/front-matter/file-name.ts'
import type { Entry } from './folder.ts'
import { glanceAt } from './glance.ts'
import { inPagesFolder, type Role, usualPages } from './roles.ts'

/** The home page, by the name of the folder that it is the index of, and the error pages. */
const ofTheSite = /^(?:|src|content|source|app|_?pages?|40\d|500|offline)$/i
const ofLists = /archive|^(?:search|tags?|categor(?:y|ies)|posts|blog|feed|sitemap|authors?)$/i
const loopsOverPosts = /\{%-?\s*for \w+ in (?:site|paginator|collections)\./

/** Of the files where pages are kept, leaves those that are only machinery, which Folio has its own of. */
export function settlePage(file: Entry, role: Role): Exclude<Role, 'page-if-marked'> {
  if (role !== 'page' && role !== 'page-if-marked' && role !== 'post-or-page') return role
  const { name } = readFileName(file.path, '')
  if (role === 'post-or-page') {
    return ofTheSite.test(name) || ofLists.test(name) ? 'post-if-dated' : role
  }

  const { hasFrontMatter, isPage, says, body } = glanceAt(file)
  if (says('type', String.raw`page\b`) && body.trim()) return 'page'
  if (role === 'page-if-marked' && !isPage) return 'other'
  if (!body.trim() || ofTheSite.test(name) || says('permalink', `/["']?$`)) return 'other'

  const isNamedSo = inPagesFolder.test(file.path) || usualPages.test(file.path)
  const isText = isMarkdown(file.name)
  // Without front matter, it is more likely a note to the site's developers.
  if (!hasFrontMatter && !(isText && (isNamedSo || file.name.startsWith('page.')))) return 'other'
  const isList = ofLists.test(name)
    ? /\{[{%]/.test(body)
    : loopsOverPosts.test(body) && !usualPages.test(file.path)
  return isList || (!isText && !says('title', '.')) ? 'other' : 'page'
}
