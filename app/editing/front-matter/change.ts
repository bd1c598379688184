import { normalised } from '#app/rendering/decode.ts'
import { altKeys, coverKeys, readCover, sourceKeys } from '#app/rendering/front-matter/cover.ts'
import { Fields, keyName } from '#app/rendering/front-matter/fields.ts'
import { type Data, isData } from '#app/rendering/front-matter/parse.ts'
import { publishedKeys } from '#app/rendering/front-matter/post-dates.ts'
import { summaryKeys } from '#app/rendering/front-matter/read-post.ts'
import { splitFrontMatter } from '#app/rendering/front-matter/split.ts'
import { isDraft, saysYes } from '#app/rendering/front-matter/visibility.ts'
import type { Details } from '../types.ts'
import type { KeyPath, Setting } from './entry.ts'
import { lineEndOf, withKey } from './head.ts'

export type Changes = Partial<Details & { isDraft: boolean }>

/** The keys by which generators hold a draft back. Others, such as `password`, are for the author to remove. */
const draftKeys = [
  'draft',
  'isDraft',
  'published',
  'isPublished',
  'publish',
  'dgPublish',
  'public',
  'status',
]

/** The zone that dates are written in, and the key without which the post's folder holds it back. */
type Usage = { zone: string; optIn?: string }

/** Writes each change under the key that the text already uses for it. */
export function changeText(
  head: string,
  body: string,
  changes: Changes,
  { zone, optIn }: Usage,
): string {
  const front = new FrontMatter(head, lineEndOf(head + body))
  const { title, slug, date, tags, authors, summary, cover, coverAlt, isPage } = changes

  if (title !== undefined) front.set(['title'], title.trim())
  if (slug !== undefined) front.set(['slug'], slug.trim())
  if (date !== undefined) front.set(dateKeys(front.data), date && inZone(date, zone), 'date')
  if (tags) front.set(['tags', 'tag'], tags)
  if (authors) front.set(['authors', 'author', 'author_name'], authors)
  if (summary !== undefined) front.set(summaryKeys, summary.trim())
  if (cover !== undefined || coverAlt !== undefined) setCover(front, cover, coverAlt)
  if (isPage !== undefined) setKind(front, isPage)
  if (changes.isDraft) front.set(['draft'], true)
  if (changes.isDraft === false) {
    if (optIn && !saysYes(new Fields(front.data), optIn)) front.set([optIn], true)
    front.remove(draftKeys, (data) => isDraft(new Fields(data), []))
  }
  // A text that ends with its closing fence has no line for a body yet.
  const isOpenEnded = body && front.head.trim() && !/[\r\n]$/.test(front.head)
  return front.head + (isOpenEnded ? front.eol : '') + body
}

/** `published` is a date in some blogs and a switch in others. */
const dateKeys = (data: Data) =>
  publishedKeys.filter((key) => key !== 'published' || /\d{4}/.test(String(data.published)))

const inZone = (instant: string, zone: string) =>
  Temporal.Instant.from(instant)
    .toZonedDateTimeISO(zone)
    .toString({ smallestUnit: 'second', timeZoneName: 'never' })

function setCover(front: FrontMatter, src: string | undefined, alt: string | undefined): void {
  const isCover = (data: Data) => readCover(new Fields(data)) !== undefined
  if (src === '') {
    front.remove(coverKeys, isCover)
    front.remove(altKeys)
    return
  }
  const { path = ['cover'], value } = front.find(coverKeys, isCover)[0] ?? {}
  const inner = isData(value) && keysIn(value, sourceKeys)[0]
  if (src !== undefined) front.write(inner ? [...path, inner] : path, src)
  if (alt === undefined) return
  if (isData(value) && 'alt' in value) front.write([...path, 'alt'], alt.trim())
  else front.set(altKeys, alt.trim())
}

function setKind(front: FrontMatter, isPage: boolean): void {
  if (isPage) front.set(['type'], 'page')
  else front.remove(['type', 'layout'], (data) => Object.values(data)[0] === 'page')
}

const keysIn = (data: Data, names: string[]) =>
  names.flatMap((name) => Object.keys(data).filter((key) => keyName(key) === keyName(name)))

class FrontMatter {
  constructor(
    public head: string,
    readonly eol: string,
  ) {}

  get data(): Data {
    return splitFrontMatter(normalised(this.head)).data
  }

  /** Where these keys stand, best first, as `Fields` looks for them. */
  find(names: string[], isWanted = (_: Data) => true) {
    const { data } = this
    const nested = keysIn(data, ['taxonomies', 'extra', 'params']).map((key) => [key])
    return names.flatMap((name) =>
      [[], ...nested].flatMap((within) => {
        const table = within[0] ? data[within[0]] : data
        return Object.entries(isData(table) ? table : {})
          .filter(([key, value]) => keyName(key) === keyName(name) && isWanted({ [key]: value }))
          .map(([key, value]) => ({ path: [...within, key], value }))
      }),
    )
  }

  /** An empty value removes the key in all its spellings. */
  set(names: string[], value: Setting, newName = names[0] ?? ''): void {
    if (value === '' || (Array.isArray(value) && value.length === 0)) this.remove(names)
    else this.write(this.find(names)[0]?.path ?? [newName], value)
  }

  remove(names: string[], isWanted?: (data: Data) => boolean): void {
    for (const { path } of this.find(names, isWanted)) this.write(path, undefined)
  }

  write(path: KeyPath, value: Setting | undefined): void {
    this.head = withKey(this.head, path, value, this.eol)
  }
}
