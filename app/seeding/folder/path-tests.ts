import { posix } from 'node:path'

export type PathTest = (path: string) => boolean

/** The outermost folder of a path that begins with `_`, and is not one that holds posts by custom. */
export const underscoredFolder = (path: string): string | undefined =>
  /^(?:.*?\/)??_(?!(?:posts|drafts?|i18n)\/)[^/]*(?=\/)/i.exec(path)?.[0]

export const isUnderscored: PathTest = (path) => underscoredFolder(path) !== undefined

/** A file's path below the one of `folders` that holds it. */
export function pathBelow(folders: string[], source: string): string {
  const holder = folders.find((path) => source.startsWith(`${path}/`))
  return holder ? source.slice(holder.length + 1) : source
}

export const below =
  (folders: string[], test: PathTest): PathTest =>
  (path) =>
    test(pathBelow(folders, path))

/** A pattern that names a folder takes all that is in it. */
export const orAbove =
  (test: PathTest): PathTest =>
  (path) =>
    test(path) || (path.lastIndexOf('/') > 0 && orAbove(test)(posix.dirname(path)))

export const tidyPath = (pattern: string): string => posix.join('.', pattern).replace(/\/$/, '')

export function glob(pattern: string): PathTest {
  const compiled = new Bun.Glob(tidyPath(pattern).replace(/^!/, '\\!'))
  return orAbove((path) => compiled.match(path))
}

/** A glob in which `*` matches `/` too. */
export function wildcard(pattern: string): PathTest {
  const flat = (text: string) => text.replaceAll('/', '\x1f')
  const compiled = new Bun.Glob(flat(pattern.replaceAll('**/', '{,*/}')).replace(/^!/, '\\!'))
  return orAbove((path) => compiled.match(flat(path)))
}
