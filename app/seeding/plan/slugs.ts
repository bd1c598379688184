import { postPath, unreserved } from '#app/content/post-path.ts'
import { vacatedMark } from '#app/content/slug.ts'
import type { Site } from '#app/content/stored-shapes.ts'
import { dateAt } from '#app/rendering/front-matter/dates.ts'
import type { FileWarning } from '#app/rendering/warning.ts'
import type { PlannedPost, StoredPost } from './types.ts'

type Claimant = Pick<PlannedPost, 'file' | 'facts' | 'stored' | 'date'>

const inEditor = 'a post in the editor'

/**
 * A slug for every post. The one that holds a slug keeps it; a free one goes to the oldest that wants
 * it, and the others add their language or date. Drafts choose late, and sample posts last.
 */
export function assignSlugs(claimants: Claimant[], untouched: StoredPost[], site: Site) {
  const holders = new Map(
    untouched.map(({ slug, source, edited }) => [
      slug,
      edited ? inEditor : (source ?? 'a post without a file'),
    ]),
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
  // Nor may a new post stand where one of the editor's used to.
  for (const slug of untouched.flatMap(({ edited }) => edited?.redirects.map(slugAt) ?? [])) {
    if (!holders.has(slug)) holders.set(slug, inEditor)
  }
  // An older translation must not take the very URL that its original had.
  const originals = own.some(isTranslation) ? own.filter((post) => !isTranslation(post)) : []
  for (const post of originals) {
    const { wantedSlug, impliedUrls, isDraft } = post.facts
    if (!isDraft && impliedUrls.includes(`/posts/${wantedSlug}`)) claim(post, wantedSlug)
  }
  for (const post of [...own, ...queue]) claim(post, unreserved(post.facts.wantedSlug))

  for (const post of queue) {
    const { wantedSlug, language } = post.facts
    if (isTranslation(post)) claim(post, `${wantedSlug}-${language?.toLowerCase()}`)
    for (let attempt = 1; !slugs.has(post); attempt++) {
      const day = Temporal.PlainDate.from(dateAt(post.date, site.timezone).day)
      claim(post, `${wantedSlug}-${day}${attempt > 1 ? `-${attempt}` : ''}`)
    }
    const holder = slugs.get(post) !== wantedSlug && holders.get(wantedSlug)
    const source = post.file.path
    const place = `is at ${decodeURI(postPath(slugs.get(post) ?? ''))}`
    if (unreserved(wantedSlug) !== wantedSlug) {
      warnings.push({ kind: 'reserved', source, detail: `${place}, not ${wantedSlug}` })
    } else if (holder) {
      warnings.push({
        kind: 'slug',
        source,
        detail: `${place}, since ${holder} has "${wantedSlug}"`,
      })
    }
  }
  return { slugs, warnings }
}

function heldSlug({ stored, facts }: Claimant): string | undefined {
  if (!stored || stored.slug.startsWith(vacatedMark)) return undefined
  const wishes = [stored.slug, stored.manifest?.facts.wantedSlug]
  return stored.edited || wishes.includes(facts.wantedSlug) ? stored.slug : undefined
}

/** The inverse of `postPath`. Any other old address is, like a page's, its own slug. */
const slugAt = (path: string) => path.replace(/^\/posts\/(?=[^/]+$)/, '')

/** The slugs that a post had before. */
export function formerSlugs(stored: StoredPost | undefined, slug: string): string[] {
  const earlier = stored?.edited?.redirects.map(slugAt) ?? stored?.manifest?.formerSlugs ?? []
  const hasSlug = stored && !stored.slug.startsWith(vacatedMark)
  return [...new Set(hasSlug ? [...earlier, stored.slug] : earlier)].filter((old) => old !== slug)
}
