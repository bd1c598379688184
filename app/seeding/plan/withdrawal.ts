import { FolioError } from '#app/folio-error.ts'
import type { Plan } from './plan.ts'
import type { StoredPost } from './types.ts'

/** Why the seed looks like a mistake, such as a wrong folder, if it does. */
export function objection(
  plan: Plan,
  stored: StoredPost[],
  { folder, isEmpty }: { folder: string; isEmpty: boolean },
): FolioError | undefined {
  if (isEmpty) {
    return new FolioError(
      `No posts were found in ${folder}. Check the folder, or pass --force to publish an empty site.`,
    )
  }
  const isOwn = (post: StoredPost) =>
    !post.edited && post.origin === 'author' && post.status === 'published'
  const own = stored.filter(isOwn).length
  const withdrawn = plan.archived.filter(isOwn).length
  if (withdrawn <= own / 2) return undefined
  return new FolioError(
    `Seeding ${folder} would withdraw ${withdrawn} of your ${own} published posts. Check the folder, or pass --force.`,
  )
}
