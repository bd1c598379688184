import { Renderer } from '@takumi-rs/core'
import type { Site } from '#app/content/stored-shapes.ts'

type Range = [first: number, last: number]

const eastAsian = {
  Jpan: 'noto-sans-jp',
  Hans: 'noto-sans-sc',
  Hant: 'noto-sans-tc',
  Kore: 'noto-sans-kr',
}

/** Fontsource's names, best first. The language picks among the four that share Han letters. */
export function familiesFor(font: Site['font'], language: string): string[] {
  const { script } = new Intl.Locale(language).maximize()
  const own = Object.entries(eastAsian).flatMap(([name, family]) => (name === script ? family : []))
  const serif = font === 'serif' ? ['fraunces'] : []
  return [...new Set([...serif, 'inter', 'noto-sans-arabic', ...own, ...Object.values(eastAsian)])]
}

export const renderer = new Renderer()

/** No font has a letter here, so it shows what a missing one looks like. */
const NO_LETTER = '\u0378'

/** Loads what a text needs of these families, and says whether they have every letter of it. */
export async function canDraw(text: string, families: string[]): Promise<boolean> {
  const letters = new Set(text.replace(/[\s\p{Cf}]/gu, ''))
  for (const letter of letters) if (!(await loadLetter(letter, families))) return false
  return true
}

async function loadLetter(letter: string, families: string[]): Promise<boolean> {
  const code = letter.codePointAt(0) ?? 0
  for (const family of families) {
    for (const subset of await subsetsOf(family)) {
      if (!subset.ranges.some(([first, last]) => first <= code && code <= last)) continue
      await subset.load()
      // A subset's ranges promise more than it holds, and the renderer draws a box in silence.
      if (code < 0x7f || !(await isBox(letter, families))) return true
    }
  }
  return false
}

async function isBox(letter: string, fontFamilies: string[]): Promise<boolean> {
  const outline = (text: string) =>
    renderer.renderSvg({ type: 'text', text }, { width: 32, height: 32, fontFamilies })
  return (await outline(letter)) === (await outline(NO_LETTER))
}

type Subset = { ranges: Range[]; load: () => Promise<unknown> }

const subsets = new Map<string, Promise<Subset[]>>()

function subsetsOf(family: string): Promise<Subset[]> {
  const known = subsets.get(family) ?? readSubsets(family)
  subsets.set(family, known)
  return known
}

/** A family comes in as many as 120 files, and only those that a title needs are ever read. */
async function readSubsets(family: string): Promise<Subset[]> {
  const file = (path: string) =>
    Bun.file(Bun.resolveSync(`@fontsource-variable/${family}/${path}`, import.meta.dirname))
  const listed: Record<string, string> = await file('unicode.json').json()
  return Object.entries(listed).map(([subset, text]) => {
    const ranges = text.split(',').map((range): Range => {
      const [first = '', last = first] = range.slice('U+'.length).split('-')
      return [Number.parseInt(first, 16), Number.parseInt(last, 16)]
    })
    let loading: Promise<unknown> | undefined
    async function register() {
      const path = `files/${family}-${subset.replace(/[[\]]/g, '')}-wght-normal.woff2`
      const data = await file(path).bytes()
      return renderer.registerFont({ name: family, data, unicodeRange: ranges })
    }
    return { ranges, load: () => (loading ??= register()) }
  })
}
