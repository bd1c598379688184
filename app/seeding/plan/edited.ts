// A post that the editor keeps is never changed by a seed. What a seed does is recognise its file,
// so as to make no second post of it, and to lose nothing that is written there.

import { postPath } from '#app/content/post-path.ts'
import { redirectPath } from '#app/content/redirect-path.ts'
import { normalised } from '#app/rendering/decode.ts'
import type { Candidate, EditedPost, StoredPost } from './types.ts'

/** A file whose post the editor keeps. `hasChanged` says that no seed saw this text before. */
export type HeldFile = { post: EditedPost; candidate: Candidate; hasChanged: boolean }

export const isEdited = (post: StoredPost): post is EditedPost => post.edited !== null

const textKey = (markdown: string | undefined) => markdown && normalised(markdown).trimEnd()
const addressOf = (slug: string) => redirectPath(postPath(slug))

type Sign = [ofPost: (post: EditedPost) => unknown[], ofFile: (candidate: Candidate) => unknown]

/** From the surest sign that a file is a post's to the least sure. */
const signs: Sign[] = [
  [
    ({ slug, edited }) => [addressOf(slug), ...edited.redirects],
    ({ facts }) => facts.exportedAs && addressOf(facts.exportedAs),
  ],
  [({ source }) => [source], ({ file }) => file.path],
  [({ edited }) => [edited.fileDigest], ({ digest }) => digest],
  [({ edited }) => [textKey(edited.markdown)], ({ read }) => textKey(read?.markdown)],
  [
    ({ source, slug, title, publishedAt }) =>
      source === null ? [] : [`${slug} ${title}`, `${slug} ${publishedAt}`],
    ({ facts }) => `${facts.wantedSlug} ${facts.published ?? facts.title}`,
  ],
]

/** Parts the editor's posts that have a file into those it still holds, and those it gives back. */
export function matchEdited(candidates: Candidate[], stored: StoredPost[]) {
  const free = new Set(stored.filter(isEdited))
  const taken = new Set(
    stored
      .filter(({ edited, status }) => !edited && status !== 'archived')
      .map(({ source }) => source),
  )
  const open = new Set(candidates.filter(({ file }) => !taken.has(file.path)))
  const held: HeldFile[] = []
  const returned = new Map<Candidate, StoredPost>()

  for (const [ofPost, ofFile] of signs) {
    if (free.size === 0) break
    const posts = new Map([...free].flatMap((post) => ofPost(post).map((key) => [key, post])))
    for (const candidate of open) {
      const key = ofFile(candidate)
      const post = key ? posts.get(key) : undefined
      if (!post || !free.delete(post)) continue
      open.delete(candidate)
      if (isReturned(post, candidate)) returned.set(candidate, post)
      else held.push({ post, candidate, hasChanged: hasChanged(post, candidate) })
    }
  }
  return { held, returned }
}

const hasSameText = (post: EditedPost, { read }: Candidate) =>
  textKey(post.edited.markdown) === textKey(read?.markdown)

const hasChanged = (post: EditedPost, candidate: Candidate) =>
  post.edited.fileDigest !== candidate.digest && !hasSameText(post, candidate)

function isReturned(post: EditedPost, candidate: Candidate): boolean {
  // Between "Edit here" and the first "Publish" the two texts are equal too.
  const isUntouched = post.manifest?.digest === candidate.digest
  const wouldSurface =
    post.status === 'archived' || (post.status === 'draft' && !candidate.facts.isDraft)
  return hasSameText(post, candidate) && !isUntouched && !wouldSurface
}
