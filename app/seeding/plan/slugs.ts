import { vacatedMark } from '#app/content/slug.ts'
import type { Site } from '#app/content/stored-shapes.ts'
import { dateAt } from '#app/rendering/front-matter/dates.ts'
import type { FileWarning } from '#app/rendering/warning.ts'
import type { PlannedPost, StoredPost } from './types.ts'

type Claimant = Pick<PlannedPost, 'file' | 'facts' | 'stored' | 'date'>

/**
 * A slug for every post. The one that holds a slug keeps it; a free one goes to the oldest that wants
 * it, and the others add their language or date. Drafts choose late, and sample posts last.
 */
export function assignSlugs(claimants: Claimant[], untouched: StoredPost[], site: Site) {
  const holders = new Map(
    untouched.map(({ slug, source }) => [slug, source ?? 'a post without a file']),
  )
  const slugs = new Map<Claimant, string>()
  const warnings: FileWarning[] = []
  const claim = (post: Claimant, slug: string | undefined) => {
    if (!slug || slugs.has(post) || holders.has(slug)) return
    holders.set(slug, post.file.path)
    slugs.set(post, slug)
  }

  const isTranslation = ({ facts }: Claimant) => (facts.language ?? site.language) !== site.language
  const queue = claimants.toSorted(
    (a, b) =>
      +a.facts.isDraft - +b.facts.isDraft ||
      a.date - b.date ||
      +isTranslation(a) - +isTranslation(b),
  )
  const own = queue.filter(({ facts }) => !facts.isSample)
  for (const post of own) claim(post, heldSlug(post))
  // An older translation must not take the very URL that its original had.
  const originals = own.some(isTranslation) ? own.filter((post) => !isTranslation(post)) : []
  for (const post of originals) {
    const { wantedSlug, impliedUrls, isDraft } = post.facts
    if (!isDraft && impliedUrls.includes(`/posts/${wantedSlug}`)) claim(post, wantedSlug)
  }
  for (const post of [...own, ...queue]) claim(post, post.facts.wantedSlug)

  for (const post of queue) {
    const { wantedSlug, language } = post.facts
    if (isTranslation(post)) claim(post, `${wantedSlug}-${language?.toLowerCase()}`)
    for (let attempt = 1; !slugs.has(post); attempt++) {
      const day = Temporal.PlainDate.from(dateAt(post.date, site.timezone).day)
      claim(post, `${wantedSlug}-${day}${attempt > 1 ? `-${attempt}` : ''}`)
    }
    const holder = slugs.get(post) !== wantedSlug && holders.get(wantedSlug)
    if (!holder) continue
    const detail = `is at /posts/${slugs.get(post)}, since ${holder} has "${wantedSlug}"`
    warnings.push({ kind: 'slug', source: post.file.path, detail })
  }
  return { slugs, warnings }
}

function heldSlug({ stored, facts }: Claimant): string | undefined {
  if (!stored || stored.slug.startsWith(vacatedMark)) return undefined
  const wishes = [stored.slug, stored.manifest?.facts.wantedSlug]
  return wishes.includes(facts.wantedSlug) ? stored.slug : undefined
}

/** The slugs that a post had before. */
export function formerSlugs(stored: StoredPost | undefined, slug: string): string[] {
  const earlier = stored?.manifest?.formerSlugs ?? []
  const hasSlug = stored && !stored.slug.startsWith(vacatedMark)
  return [...new Set(hasSlug ? [...earlier, stored.slug] : earlier)].filter((old) => old !== slug)
}
