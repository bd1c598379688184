import { posix } from 'node:path'
import { redirectPath } from '#app/content/redirect-path.ts'
import type { Facts } from '#app/rendering/front-matter/read-post.ts'
import type { Blog } from '../folder/blog.ts'
import { type Entry, type Folder, isHidden } from '../folder/folder.ts'

export type Described = { file: Entry; facts: Facts }

/** A name in a note's text, and the path of that note. */
export type FindNamed = (name: string, note: string) => string | undefined

const keyOf = (path: string) =>
  path
    .normalize('NFC')
    .toLowerCase()
    .replace(/\.(?:md|markdown|mdx)$/, '')
    .replaceAll(' ', '-')

/** Finds a file as Obsidian does: by its name or the end of its path, the nearest first. */
export function namedFiles({ folder, layout }: Blog, posts: Described[]): FindNamed {
  const roots = [...layout.contentFolders, ...layout.staticFolders]
  const paths = filesUnder(folder, roots)
    .map(({ path }) => path)
    .sort((a, b) => a.length - b.length)
  const byName = Map.groupBy(paths, (path) => posix.basename(keyOf(path)))
  const byAlias = new Map(
    posts.flatMap(({ file, facts }) =>
      [...facts.aliases, `/${facts.title}`].map((alias) => [keyOf(alias), file.path]),
    ),
  )

  const byPath = (name: string, note: string) => {
    const key = keyOf(name)
    const namesakes = byName.get(posix.basename(key)) ?? []
    const starts = [name.startsWith('/') ? '' : posix.dirname(note), ...roots]
    const exact = starts.map((start) => keyOf(posix.join('.', start, name)))
    const ending = `/${key.replace(/^(?:\.*\/)+/, '')}`
    return (
      exact.map((place) => namesakes.find((path) => keyOf(path) === place)).find(Boolean) ??
      namesakes.find((path) => `/${keyOf(path)}`.endsWith(ending))
    )
  }
  return (name, note) =>
    byPath(name, note) ?? byPath(`${name}/index`, note) ?? byAlias.get(keyOf(redirectPath(name)))
}

export function filesUnder(folder: Folder, roots: string[]): Entry[] {
  const files = new Set<Entry>()
  const visited = new Set<string>()
  const visit = (entry: Entry | undefined): void => {
    if (entry?.kind === 'file') files.add(entry)
    if (entry?.kind !== 'folder' || visited.has(entry.realPath)) return
    visited.add(entry.realPath)
    for (const child of folder.entries(entry)) if (!isHidden(child.name)) visit(child)
  }
  for (const root of roots) visit(folder.find(root))
  return [...files]
}
