import { digest } from '#app/content/digest.ts'
import { plainText } from '#app/content/html-text.ts'
import { searchWords } from '#app/content/search-words.ts'
import { slugify, toLabels } from '#app/content/slug.ts'
import type { PostRow } from '#app/publishing/post-row.ts'
import { anchorHeadings } from '#app/rendering/markdown/headings.ts'
import { measureProse } from '#app/rendering/markdown/prose.ts'
import { asides, openings, sections, titles, verdicts } from './phrases.ts'
import { desks, forms, topics } from './topics.ts'

export const generatedLabels = {
  tags: toLabels([...topics.map(({ tag }) => tag), ...forms]),
  authors: toLabels(desks),
}

const newest = Date.UTC(2025, 11, 31)
const day = 24 * 60 * 60 * 1000

/** The post with this number, counted from 1 and from the newest. It is the same every time. */
export function generatePost(number: number): Omit<PostRow, 'fingerprint'> {
  const random = randomNumbers(number)
  /** With a `bias` above 1, the first items come up more often. */
  const pick = <Item>(items: Item[], bias = 1) =>
    items[Math.floor(random() ** bias * items.length)] as Item
  /** Deals the items in turn, so that none comes twice running. */
  const dealer = (items: string[]) => {
    let next = Math.floor(random() * items.length)
    return () => items[next++ % items.length] ?? ''
  }

  const topic = pick(topics, 1.5)
  const subject = dealer(topic.subjects)
  const habit = dealer(topic.habits)
  const detail = dealer(topic.details)
  const remark = dealer(asides)
  const verdict = dealer(verdicts)
  const fill = (phrase: string, about = subject, doing = habit) =>
    capitalised(phrase.replace('$subject', about).replace('$habit', doing))
  const paragraph = () => `<p>${fill(verdict())} ${detail()} ${fill(remark())}</p>`

  const [theme, advice] = [subject(), habit()]
  const title = fill(
    pick(titles),
    () => theme,
    () => advice,
  )
  const excerpt = `${fill(pick(openings), () => theme)} ${detail()} ${fill(verdict(), subject, () => advice)}`
  // The first are read by people; the rest are there to be counted, and are mostly short.
  const length = Math.floor(random() ** (number <= 1000 ? 1.5 : 30) * (sections.length + 1))
  const body = sections
    .slice(0, length)
    .map((section) => `<h2>${section}</h2>${paragraph()}${paragraph()}${paragraph()}`)
  const note = `<p><em>This is generated post ${number}.</em></p>`
  const { html, headings } = anchorHeadings(`<p>${excerpt}</p>${body.join('')}${note}`)

  return {
    slug: `${slugify(title)}-${number}`,
    status: 'published',
    origin: 'generated',
    source: String(number),
    title,
    excerpt,
    html,
    headings,
    language: 'en',
    // A hundred posts span two years and a million span twenty-three.
    publishedAt: new Date(
      newest - Math.round(900 * day * Math.log1p((number - 0.9 * random()) / 100)),
    ),
    titleWords: searchWords(title),
    ...measureProse(plainText(html)),
    tags: (random() < 0.6 ? [topic.tag, pick(forms, 2.5)] : [topic.tag]).map(slugify),
    authors: [slugify(pick(desks, 2))],
    assets: [],
  }
}

/** Changes whenever generated posts would come out, or be indexed, differently. */
export function generatedFingerprint(language: string): string {
  const specimens = Array.from({ length: 40 }, (_, index) => generatePost(1 + index * 50))
  return digest(JSON.stringify([language, specimens]))
}

const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1)

function randomNumbers(seed: number): () => number {
  let count = 0
  return () => Bun.hash.xxHash32(`${count++}`, seed) / 2 ** 32
}
