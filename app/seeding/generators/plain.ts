import { plainDialect } from '#app/rendering/dialect.ts'
import type { Folder } from '../folder/folder.ts'
import { isUnderscored } from '../folder/path-tests.ts'
import { amongCode, amongNotes, isProject } from '../folder/repository.ts'
import { type Places, type Role, underscoredPosts } from '../folder/roles.ts'
import { byDate, byPath } from '../old-urls/url-scheme.ts'
import { ascii, asTyped, urlized } from '../old-urls/url-spellings.ts'
import { allNotes, type Layout, usual } from './generator.ts'

/** The folder's own name, where that says something of its posts, as `_drafts` and `blog` do. */
export const sectionOf = (folder: Folder): string | undefined =>
  /^_?(?:drafts?|blog|posts?|news|articles)$/i.exec(folder.root.name)?.[0]

/** Just a folder of posts. It may have been any generator's, so its posts get the URLs of all. */
export function plain(folder: Folder): Layout {
  const { name } = folder.root
  const section = sectionOf(folder)
  // A posts folder that is seeded by itself may still show whose it is.
  const hidesUnderscored = name === '_posts' || (name === 'blog' && folder.file('authors.yml'))
  return {
    ...usual,
    contentFolders: [''],
    staticFolders: ['', 'static', 'public'],
    places: placesIn(folder),
    hides: [(path) => isUnderscored(hidesUnderscored ? path : (path.split('_posts/')[1] ?? ''))],
    urls: {
      patterns: ({ folders }) => [
        ...[byDate, `${byDate}.html`, `/:categories${byDate}.html`, `/blog${byDate}`],
        ...(folders.length > 0 ? [byPath] : []),
        ...(section ? [`/${section}${byPath}`] : []),
      ],
      spellings: [urlized, asTyped, ascii],
      languages: {},
    },
    dialect: plainDialect,
  }
}

function placesIn(folder: Folder): Places {
  if (isProject(folder)) {
    return { roles: amongCode(folder, 'post-unless-page'), doubtsUnderscored: true, isGuess: true }
  }
  const roleOf = (path: string): Role =>
    underscoredPosts.test(`${folder.root.name}/${path}`) ? 'post' : 'post-unless-page'
  // A `site.yml` says that the folder is kept for Folio.
  const isRepository =
    folder.entries(folder.root).some(({ name }) => /^\.git(?:hub|ignore)?$/.test(name)) &&
    !folder.file('site.yml')
  return { ...allNotes, roles: isRepository ? amongNotes(folder, roleOf) : () => roleOf }
}
