import { digest } from '#app/content/digest.ts'
import { limits } from '#app/content/limits.ts'
import type { OnProgress } from '#app/content/progress.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import { storedWords } from '#app/rendering/site/site-words.ts'
import type { Blog } from '../folder/blog.ts'
import { fileDigest } from '../folder/folder.ts'
import { sectionOf } from '../generators/plain.ts'
import { readFile } from '../read-file.ts'
import { rendererVersion } from '../renderer-version.ts'
import type { Candidate, StoredPost } from './types.ts'

export type Reading = {
  candidates: Candidate[]
  skipped: string[]
  faults: Map<string, FileFault>
}

/** Reads the front matter of each file, unless what is stored was made from the very same things. */
export function readCandidates(blog: Blog, stored: StoredPost[], onProgress: OnProgress): Reading {
  const { site, layout, files } = blog
  const settings = digest(
    JSON.stringify([
      rendererVersion(),
      [site.timezone, site.language, site.author, storedWords(site.language, site.labels)],
      [layout, blog.authors, blog.tags, blog.languages, sectionOf(blog.folder)],
    ]),
  )
  const bySource = new Map(
    stored.filter(({ edited }) => !edited).map((post) => [post.source, post]),
  )
  const reading: Reading = {
    candidates: [],
    skipped: [...blog.skipped],
    faults: new Map(blog.unreadable),
  }

  for (const [index, file] of files.entries()) {
    try {
      const own = fileDigest(file, limits.postBytes)
      const fingerprint = digest(
        JSON.stringify([
          settings,
          own,
          file.role,
          blog.inherited(file.path),
          blog.notes.get(file.path),
        ]),
      )
      const known = bySource.get(file.path)
      const knownFacts = known?.fingerprint === fingerprint ? known.manifest?.facts : undefined
      const read = knownFacts ? undefined : readFile(blog, file)
      const facts = knownFacts ?? read?.facts
      if (facts) reading.candidates.push({ file, digest: own, fingerprint, facts, read })
      else reading.skipped.push(file.path)
    } catch (error) {
      if (!(error instanceof FileFault)) throw error
      reading.faults.set(file.path, error)
    }
    onProgress({ label: 'Reading', done: index + 1, total: files.length })
  }
  return reading
}
