import { z } from 'zod'
import {
  notesFolder,
  type PostNote,
  postNotes,
  type SiteNote,
  siteNote,
} from '#app/content/export-format.ts'
import { FolioError } from '#app/folio-error.ts'
import { readSite } from '#app/rendering/site/read-site.ts'
import type { Found } from '../folder/find-posts.ts'
import { type Entry, type Folder, readText } from '../folder/folder.ts'

const text = z.string()

const notedLinks = z.record(
  text,
  z.union([
    z.object({ post: text }),
    z.object({ hidden: z.literal(true) }),
    z.object({ file: text, exported: text, name: text, digest: text }),
  ]),
)

const postNote = z.object({
  slug: text.regex(/^\/?[^/~\s\0][^/\s\0]{0,700}$/),
  wantedSlug: text,
  feedSlug: text.optional(),
  date: z.iso.datetime().optional(),
  draft: z.literal(true).optional(),
  urls: z.array(text),
  links: notedLinks,
  provenance: z.looseObject({ path: text }),
})

export const copyNote = postNote.pick({ links: true, provenance: true }).extend({
  of: text.optional(),
  title: text,
  authors: z.array(text),
  isBinned: z.boolean(),
})

/** The fallback is checked as `site.yml` is, since it is shown as that would be. */
const siteShape = z.object({
  links: notedLinks,
  fallback: z.record(text, z.unknown()).transform((given) => {
    const { site } = readSite(JSON.stringify(given), {})
    return Object.fromEntries(Object.entries(site).filter(([key]) => key in given))
  }),
})

export function readSiteNote(folder: Folder): SiteNote | undefined {
  const file = folder.file(siteNote)
  return file && readNote(file, siteShape)
}

/** A damaged note stops the seed, since it may be all that keeps a post private. */
export function readNote<Note>(file: Entry, shape: z.ZodType<Note>): Note {
  try {
    return shape.parse(JSON.parse(readText(file)))
  } catch (error) {
    const [issue] = error instanceof z.ZodError ? error.issues : []
    const cause = issue ? `${issue.path.join('.')}: ${issue.message}` : (error as Error).message
    throw new FolioError(`${file.path} is not as folio export wrote it (${cause}). Restore it.`)
  }
}

export function filesUnder(folder: Folder, path: string): Entry[] {
  const entry = folder.find(path)
  if (entry?.kind !== 'folder' || entry.isLink) return entry?.kind === 'file' ? [entry] : []
  return [...folder.list(entry).values()].flatMap((child) => filesUnder(folder, child.path))
}

/** The notes of an exported folder, by the path of their text. */
export const readPostNotes = (folder: Folder): Map<string, PostNote> =>
  new Map(
    filesUnder(folder, postNotes)
      .filter(({ name }) => name.endsWith('.json'))
      .map((file) => [
        file.path.slice(postNotes.length + 1, -'.json'.length),
        readNote(file, postNote),
      ]),
  )

/** A text that has a note is a post wherever it lies, and nothing among the notes is one. */
export function withNotedFiles(found: Found, folder: Folder, notes: Map<string, PostNote>): Found {
  const isOther = (path: string) => !notes.has(path) && !`/${path}/`.includes(`/${notesFolder}/`)
  const noted = [...notes.keys()].flatMap((path) => folder.file(path) ?? [])
  const isAboveNoted = (path: string) => noted.some((file) => file.path.startsWith(`${path}/`))
  return {
    ...found,
    files: [
      ...found.files.filter(({ path }) => isOther(path)),
      ...noted.map((file) => ({ ...file, role: 'post' as const })),
    ],
    skipped: found.skipped.filter(isOther),
    warnings: found.warnings.filter(({ source }) => isOther(source) && !isAboveNoted(source)),
  }
}
