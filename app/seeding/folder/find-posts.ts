import { isMarkdown } from '#app/content/file-paths.ts'
import { counted } from '#app/content/plural.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import type { FileWarning } from '#app/rendering/warning.ts'
import type { Layout } from '../generators/generator.ts'
import { type Entry, type Folder, isHidden } from './folder.ts'
import { settlePage } from './pages.ts'
import { underscoredFolder } from './path-tests.ts'
import { classifier, isInOtherFormat, postsFolder, type Role, underscoredPosts } from './roles.ts'

export type PostFile = Entry & {
  role: Exclude<Role, 'other' | 'stray' | 'generated' | 'page-if-marked'>
}

export type Found = {
  files: PostFile[]
  skipped: string[]
  /** Folders that could not be listed. The posts in them are not known to be gone. */
  unreadable: Map<string, FileFault>
  warnings: FileWarning[]
}

/** What generators build, download or keep their templates in. */
const machinery = /^(?:_site|_includes|_layouts|_data|dist|build|public|vendor|themes)$/

export function findPosts(folder: Folder, layout: Layout): Found {
  const found: Found = {
    files: [],
    skipped: [],
    unreadable: new Map(),
    warnings: [...(layout.warnings ?? [])],
  }
  const markdown: Entry[] = []
  const visited = new Set<string>()
  const links: Entry[] = []
  const isIgnored = (path: string) => layout.hides.some((test) => test(path))

  const isInPosts = (path: string) => underscoredPosts.test(`${folder.root.name}/${path}`)
  const isHtmlText = (path: string) =>
    /\.html?$/i.test(path) && (layout.places.hasHtmlPages || isInPosts(path))

  const visit = (entry: Entry): void => {
    if (visited.has(entry.realPath)) return
    visited.add(entry.realPath)
    if (entry.kind === 'file') {
      return void (isIgnored(entry.path) ? found.skipped.push(entry.path) : markdown.push(entry))
    }
    try {
      for (const child of folder.list(entry).values()) consider(child, entry)
    } catch (error) {
      if (!(error instanceof FileFault)) throw error
      found.unreadable.set(entry.path, error)
    }
  }

  const consider = (entry: Entry, parent: Entry): void => {
    const { kind, name, path } = entry
    if (kind === 'file' && !isMarkdown(name) && !isHtmlText(path)) {
      if (isInOtherFormat(path) && !isIgnored(path))
        found.warnings.push({ kind: 'format', source: path })
      return
    }
    const isMachinery = !layout.places.isAllWriting && !parent.path && machinery.test(name)
    if (isHidden(name) || isMachinery) found.skipped.push(path)
    else if (kind === 'outside') found.warnings.push({ kind: 'symlink', source: path })
    else if (entry.isLink) links.push(entry)
    else visit(entry)
  }

  for (const path of layout.contentFolders) {
    const entry = folder.find(path)
    if (entry?.kind === 'folder') visit(entry)
    if (entry?.kind === 'outside') found.warnings.push({ kind: 'symlink', source: path })
  }
  // Last, so that a file which can be reached in two ways is known by its real name.
  for (const link of links) visit(link)

  const roleOf = classifier(
    layout,
    markdown.map(({ path }) => path),
  )
  for (const file of markdown) {
    const role = settlePage(file, roleOf(file.path), layout.places)
    const isTemplate = !isMarkdown(file.name) && role !== 'page' && !isInPosts(file.path)
    if (role === 'other' || role === 'stray' || role === 'generated' || isTemplate)
      found.skipped.push(file.path)
    else found.files.push({ ...file, role })
    if (role === 'stray') found.warnings.push({ kind: 'stray', source: file.path })
    if (role === 'generated')
      found.warnings.push({ kind: 'omitted', source: file.path, detail: 'templates fill it' })
    if (role === 'draft') found.warnings.push({ kind: 'unnamed', source: file.path })
  }
  if (layout.places.doubtsUnderscored) {
    const doubtful = new Set(found.files.flatMap(({ path }) => underscoredFolder(path) ?? []))
    for (const source of doubtful) found.warnings.push({ kind: 'underscore', source })
  }
  if (layout.places.isGuess) found.warnings.push(...guesses(found.files))
  return found
}

/** For each folder at the top, what was taken from it and why. */
function guesses(files: PostFile[]): FileWarning[] {
  const reasonFor = ({ path, role }: PostFile) => {
    if (role === 'page') return 'as pages, by name or place'
    if (postsFolder.test(path)) return 'in a folder named for posts'
    return role === 'post-if-dated' ? 'with a date' : 'with no date, but where the posts seem to be'
  }
  const byTop = Map.groupBy(files, ({ path }) => /^.*?\//.exec(path)?.[0] ?? './')
  return [...byTop].flatMap(([source, inside]) =>
    Array.from(Map.groupBy(inside, reasonFor), ([reason, { length }]) => ({
      kind: 'guess',
      source,
      detail: `${counted(length, 'file')} ${reason}`,
    })),
  )
}
