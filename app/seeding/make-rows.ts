import type { PostRow } from '#app/publishing/post-row.ts'
import { contentOf } from '#app/publishing/post-row.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import type { Manuscript, Rendered } from '#app/rendering/markdown/render.ts'
import { type Asset, type AssetStore, storeAsset } from '#app/rendering/media/assets.ts'
import { type Linked, linkPost } from '#app/rendering/media/link-post.ts'
import type { MediaFile } from '#app/rendering/media/target.ts'
import { provenanceOf } from '#app/rendering/provenance.ts'
import { linkedTitles } from '#app/rendering/templates/post-links.ts'
import { fromLine } from '#app/rendering/warning.ts'
import type { Blog } from './folder/blog.ts'
import { type LinkedNotes, noteLinker } from './notes/linked-notes.ts'
import type { Plan } from './plan/plan.ts'
import type { Manifest, PlannedPost } from './plan/types.ts'
import { type ReadFile, readFile } from './read-file.ts'
import { renderAll } from './render-all.ts'

type SeededRow = PostRow & { manifest: Manifest }

type Opened = ReadFile & { notes: LinkedNotes }

export type Outcome = { post: PlannedPost } & ({ row: SeededRow } | { fault: FileFault })

/** Renders the stale posts and stores the files that they refer to. Gives their rows in batches. */
export async function* makeRows(
  blog: Blog,
  plan: Plan,
  store: AssetStore,
): AsyncGenerator<Outcome[]> {
  const assets = new Map<string, Promise<Asset>>()
  const assetOf = (file: MediaFile) => {
    const asset = assets.get(file.path) ?? storeAsset(file, store)
    assets.set(file.path, asset)
    return asset
  }

  const linkNotes = noteLinker(blog, plan)
  const opened: (Opened & { post: PlannedPost })[] = []
  for (const post of plan.stale) {
    const read = post.read ?? reopen(blog, post)
    if (read instanceof FileFault) yield [{ post, fault: read }]
    else {
      const notes = linkNotes(read.manuscript, post.file.path)
      const titles = titlesFor(read.manuscript, post, plan)
      const manuscript = withVariables(read.manuscript, { ...titles, ...notes.variables })
      opened.push({ ...read, manuscript, notes, post })
    }
  }

  for await (const batch of renderAll(opened)) {
    const outcomes: Outcome[] = []
    for (const [{ post, ...read }, result] of batch) {
      if ('fault' in result) {
        outcomes.push({ post, fault: new FileFault(result.fault, read.bodyLine + result.line - 1) })
        continue
      }
      const resolve = (path: string) => plan.resolve(path, post.file.path)
      const linked = await linkPost(result.html, post.facts.cover, { resolve, assetOf })
      outcomes.push({ post, row: toRow(post, read, result, linked) })
    }
    yield outcomes
  }
}

/** An unchanged file is opened after all when its slug, or something that it refers to, has changed. */
function reopen(blog: Blog, post: PlannedPost): ReadFile | FileFault {
  try {
    return readFile(blog, post.file) ?? new FileFault('It changed during the seed. Seed again.')
  } catch (error) {
    if (error instanceof FileFault) return error
    throw error
  }
}

const titlesFor = ({ markdown }: Manuscript, { file }: PlannedPost, plan: Plan) =>
  linkedTitles(markdown, (reference) => {
    const target = plan.resolve(reference, file.path)
    return target.kind === 'post' ? target.title : undefined
  })

function withVariables(manuscript: Manuscript, added: Record<string, string>): Manuscript {
  const { dialect } = manuscript
  return { ...manuscript, dialect: { ...dialect, variables: { ...dialect.variables, ...added } } }
}

function toRow(post: PlannedPost, read: Opened, rendered: Rendered, linked: Linked): SeededRow {
  const { facts, digest, formerSlugs } = post
  const warnings = [
    ...read.notes.warnings,
    ...fromLine(read.bodyLine, rendered.warnings),
    ...linked.warnings,
  ]
  const references = [...read.notes.references, ...linked.references]
  const manifest: Manifest = { digest, facts, formerSlugs, references, warnings }
  return {
    ...contentOf(facts, rendered, linked),
    id: post.stored?.id,
    slug: post.slug,
    status: post.status,
    origin: facts.isSample ? 'sample' : 'author',
    publishedAt: new Date(post.publishedAt),
    updatedAt: facts.updated && facts.updated > post.date ? new Date(facts.updated) : undefined,
    previewLabel: post.previewLabel,
    source: post.file.path,
    fingerprint: post.fingerprint,
    manifest,
    markdown: read.markdown,
    provenance: provenanceOf(read.surroundings, read, linked.links),
    keeper: 'folder',
    feedSlug: facts.feedSlug,
    fileDigest: digest,
  }
}
