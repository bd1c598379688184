import { randomBytes } from 'node:crypto'
import { requireAccount } from '#app/accounts/session.server.ts'
import { primary } from '#app/database/primary.server.ts'
import { Refusal } from '#app/posts/refusal.ts'
import type { FullPost } from '#app/posts/types.ts'
import { contentOf } from '#app/publishing/post-row.ts'
import type { Provenance } from '#app/rendering/provenance.ts'
import {
  type Entry,
  entryFor,
  findEntry,
  noFolder,
  requireEntry,
  requireText,
  settingOf,
  statusOf,
} from './entry.server.ts'
import { openPost } from './open.server.ts'
import type { Draft, OpenPost, Preview } from './types.ts'
import { renderer } from './work/thread.server.ts'
import { compose } from './working-copy.server.ts'

/** The page that a text would make. Nothing is stored. */
export async function previewDraft({ id, ...draft }: Draft & { id: number | null }) {
  const account = await requireAccount('posts')
  const entry = id === null ? null : await entryFor(account, id)
  const { markdown, provenance } = await compose(account, draft, entry?.provenance ?? noFolder)
  return preview(account.id, markdown, withPrivateFiles(provenance, ''), entry)
}

/** What a preview link shows. Its secret is all the permission that it needs. */
export async function sharedPreview(secret: string): Promise<FullPost | null> {
  const link = await primary.previewLink.findUnique({ where: { secret } })
  const entry = link && (await findEntry(primary, link.postId))
  if (!entry || statusOf(entry) === 'bin') return null
  const provenance = withPrivateFiles(entry.provenance, `?secret=${secret}`)
  const { post } = await preview(secret, entry.markdown, provenance, entry)
  return { ...post, previewLabel: 'Preview' }
}

/** Makes a post's preview link, or revokes it. One that is made again has a new secret. */
export async function sharePost({
  id,
  isShared,
}: {
  id: number
  isShared: boolean
}): Promise<OpenPost> {
  const { entry } = await requireEntry(id)
  requireText(entry)
  if (!isShared) await primary.previewLink.deleteMany({ where: { postId: id } })
  else if (statusOf(entry) === 'bin') throw new Refusal(409, 'in_bin', 'This post is in the bin.')
  else {
    const data = { postId: id, secret: randomBytes(24).toString('base64url') }
    await primary.previewLink.createMany({ data, skipDuplicates: true })
  }
  return openPost(id)
}

async function preview(
  who: string,
  markdown: string,
  provenance: Provenance,
  entry: Entry | null,
): Promise<Preview> {
  const setting = await settingOf(provenance)
  const { facts, rendered, linked, notes } = await renderer.run(who, 'render', markdown, setting)
  const content = contentOf(facts, rendered, linked)
  const outSince = entry && statusOf(entry) === 'published' ? entry.post?.publishedAt : undefined
  const post: FullPost = {
    id: entry?.id ?? 0,
    slug: facts.wantedSlug,
    title: content.title,
    excerpt: content.excerpt,
    html: content.html,
    headings: content.headings,
    cover: content.cover ?? null,
    language: content.language ?? null,
    canonical: null,
    allowsComments: false,
    readingMinutes: content.readingMinutes,
    publishedAt: new Date(facts.published ?? outSince ?? Date.now()).toISOString(),
    updatedAt: facts.updated ? new Date(facts.updated).toISOString() : null,
    previewLabel: null,
    tags: facts.tags,
    authors: facts.authors,
  }
  return { post, notes }
}

/** `/media` gives only what a visible post uses. */
function withPrivateFiles(provenance: Provenance, query: string): Provenance {
  const moved = (urls: string) => urls.replace(/\/media\/(\S+)/g, `/admin/uploads/$1${query}`)
  const links = structuredClone(provenance.links ?? {})
  for (const link of Object.values(links)) {
    if (link.kind !== 'file') continue
    const { asset } = link.file
    link.file = {
      ...link.file,
      asset: { ...asset, src: moved(asset.src), srcset: asset.srcset && moved(asset.srcset) },
    }
  }
  return { ...provenance, links }
}
