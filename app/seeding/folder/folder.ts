import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, join, posix, relative, resolve, sep } from 'node:path'
import { digest } from '#app/content/digest.ts'
import { formatSize, limits } from '#app/content/limits.ts'
import { FolioError } from '#app/folio-error.ts'
import { decodeText } from '#app/rendering/decode.ts'
import { FileFault } from '#app/rendering/file-fault.ts'

export type Entry = {
  /** Inside the seeded folder, with `/` and composed accents, however the disk spells it. */
  path: string
  name: string
  /** `outside` is a symbolic link that leaves the folder, or leads to nothing or something hidden. */
  kind: 'file' | 'folder' | 'outside'
  realPath: string
  isLink: boolean
  /** Of a file that `peek` has read, which then need not be read again. */
  digest?: string
}

export const isHidden = (name: string): boolean => name.startsWith('.') || name === 'node_modules'

/** The only way in which a seed reads the disk. It reaches nothing outside, and finds nothing hidden. */
export class Folder {
  readonly root: Entry
  #listings = new Map<string, Map<string, Entry>>()

  constructor(path: string) {
    const stats = attempt(() => statSync(path))
    if (!stats?.isDirectory()) {
      const cause = stats ? 'is a file, not a folder' : 'does not exist, or may not be read'
      throw new FolioError(`${resolve(path)} ${cause}. Name the folder that holds your posts.`)
    }
    const realPath = realpathSync(path)
    this.root = { path: '', name: basename(realPath), kind: 'folder', realPath, isLink: false }
  }

  /** A folder's entries by name, the hidden ones too. */
  list(folder: Entry): Map<string, Entry> {
    let listing = this.#listings.get(folder.path)
    if (!listing) {
      const found = readable(() => readdirSync(folder.realPath, { withFileTypes: true }))
      const entries = found.flatMap((item) => this.#toEntry(folder, item))
      entries.sort((a, b) => (a.name < b.name ? -1 : 1))
      listing = new Map(entries.map((entry) => [entry.name, entry]))
      this.#listings.set(folder.path, listing)
    }
    return listing
  }

  /** Like `list`, but empty for a file, and for a folder that cannot be listed. */
  entries(entry: Entry | undefined): Entry[] {
    return (entry?.kind === 'folder' && attempt(() => [...this.list(entry).values()])) || []
  }

  /** Letter case may differ, as it could on the disk that the post was written on. */
  find(path: string): Entry | undefined {
    let entry: Entry | undefined = this.root
    for (const name of posix.normalize(path).normalize('NFC').split('/')) {
      if (name === '' || name === '.') continue
      if (entry?.kind === 'outside') return entry
      if (entry?.kind !== 'folder' || isHidden(name)) return undefined
      entry = this.#child(entry, name)
    }
    return entry
  }

  file(path: string): Entry | undefined {
    const entry = this.find(path)
    return entry?.kind === 'file' ? entry : undefined
  }

  #foldedListings = new Map<string, Map<string, Entry>>()

  #child(folder: Entry, name: string): Entry | undefined {
    const listing = attempt(() => this.list(folder))
    if (!listing || listing.has(name)) return listing?.get(name)
    const folded =
      this.#foldedListings.get(folder.path) ??
      new Map([...listing].map(([typed, entry]) => [typed.toLowerCase(), entry]))
    this.#foldedListings.set(folder.path, folded)
    return folded.get(name.toLowerCase())
  }

  #toEntry(parent: Entry, item: Dirent): Entry[] {
    const name = item.name.normalize('NFC')
    const isLink = item.isSymbolicLink()
    const path = parent.path ? `${parent.path}/${name}` : name
    const entry = { path, name, isLink, realPath: join(parent.realPath, item.name) }
    if (isLink) {
      const target = attempt(() => realpathSync(entry.realPath))
      const steps = target && relative(this.root.realPath, target).split(sep)
      if (!steps || steps.some(isHidden) || !target.startsWith(this.root.realPath)) {
        return [{ ...entry, kind: 'outside' }]
      }
      entry.realPath = target
    }
    const type = isLink ? statSync(entry.realPath) : item
    if (type.isDirectory()) return [{ ...entry, kind: 'folder' }]
    return type.isFile() ? [{ ...entry, kind: 'file' }] : []
  }
}

export function readBytes(file: Entry, limit: number): Buffer {
  checkedStats(file, limit)
  return readable(() => readFileSync(file.realPath))
}

export const readText = (file: Entry): string => decodeText(readBytes(file, limits.postBytes)).text

/** A text's bytes, for a survey that looks into every file. None, if it cannot be read. */
export function peek(file: Entry | undefined): Buffer {
  const bytes = file && attempt(() => readBytes(file, limits.postBytes))
  if (bytes) file.digest = digest(bytes)
  return bytes ?? Buffer.alloc(0)
}

const knownDigests = new Map<string, { stamp: string; digest: string }>()
/** Some disks keep times to the nearest two seconds, and so hide a second save within them. */
const settlingTime = 2000

/** The digest of a file's bytes. A process that seeds again reads only the files that were touched. */
export function fileDigest(file: Entry, limit: number): string {
  if (file.digest) return file.digest
  const { ino, size, mtimeMs, ctimeMs } = checkedStats(file, limit)
  const stamp = `${ino} ${size} ${mtimeMs} ${ctimeMs}`
  const known = knownDigests.get(file.realPath)
  if (known?.stamp === stamp) return known.digest
  const fresh = digest(readable(() => readFileSync(file.realPath)))
  if (Date.now() - ctimeMs > settlingTime) knownDigests.set(file.realPath, { stamp, digest: fresh })
  return fresh
}

function checkedStats(file: Entry, limit: number) {
  const stats = readable(() => statSync(file.realPath))
  if (stats.size <= limit) return stats
  throw new FileFault(
    `The file is ${formatSize(stats.size)}, over the limit of ${formatSize(limit)}.`,
  )
}

function readable<Result>(read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw new FileFault(`It cannot be opened: ${code === 'EACCES' ? 'permission denied' : code}.`)
  }
}

function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}
