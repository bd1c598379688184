import type { Candidate, Manifest, StoredPost } from './types.ts'

type Identity = Pick<Manifest, 'digest' | 'facts'> & { source: string | null; slug: string }

/** From the surest sign that two are one post to the least sure. */
const signs: ((post: Identity) => unknown[])[] = [
  ({ digest, slug }) => [digest, slug],
  ({ source }) => [source],
  ({ digest, facts }) => [digest, facts.wantedSlug],
  ({ digest }) => [digest],
  ({ facts }) => [facts.wantedSlug, facts.published],
  ({ facts }) => [facts.wantedSlug, facts.title],
  ({ facts }) => [facts.title, facts.published],
]

/** Finds each file's row, so that a post keeps its URLs when its file is moved or renamed. */
export function matchStored(
  candidates: Candidate[],
  stored: StoredPost[],
): Map<Candidate, StoredPost> {
  const matches = new Map<Candidate, StoredPost>()
  const free = new Set(stored)
  let unmatched = candidates

  for (const sign of signs) {
    if (free.size === 0 || unmatched.length === 0) break
    const keyOf = (post: Identity) => {
      const parts = sign(post)
      return parts.includes(undefined) ? undefined : JSON.stringify([post.facts.isSample, parts])
    }
    const rows = Map.groupBy(
      free,
      ({ manifest, source, slug }) => manifest && keyOf({ ...manifest, source, slug }),
    )
    unmatched = unmatched.filter((candidate) => {
      const { file, facts } = candidate
      const key = keyOf({ ...candidate, source: file.path, slug: facts.wantedSlug })
      const row = key && rows.get(key)?.shift()
      if (!row) return true
      matches.set(candidate, row)
      free.delete(row)
      return false
    })
  }
  return matches
}
