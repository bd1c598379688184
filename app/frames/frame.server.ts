// A frame is what the pages of one route share: the document, the masthead, the footer and the
// router's scripts. Start renders it as it would a page, with gaps where a page's own parts belong.

import { scriptJson } from '#app/ui/script-json.ts'

/** Stands for a route's view and, in quotes, for its data. With a name after it, for a parameter. */
export const GAP = crypto.randomUUID()

/** `head` and `body` are HTML. The browser gets `data` as what the route's loader gave. */
export type Parts = { head: Buffer; body: Buffer; data: unknown; params: Record<string, string> }

export type Frame = (parts: Parts) => Buffer<ArrayBuffer>

type Piece = (parts: Parts) => Buffer

const GAPS = new RegExp(`("${GAP}"|${GAP}[\\w-]*)`)
const HEAD_GAP = `${GAP}-head`

const fillers: Record<string, Piece> = {
  [HEAD_GAP]: ({ head }) => head,
  [GAP]: ({ body }) => body,
  [`"${GAP}"`]: ({ data }) => Buffer.from(scriptJson(data)),
}

/** A route's path, such as `/pages/$page`, with a gap for each parameter. */
export const pathWithGaps = (routePath: string): string => routePath.replaceAll('$', GAP)

/** Null unless the page has exactly one place for each part. */
export function frameOf(page: string): Frame | null {
  const texts = page.replace('</head>', `${HEAD_GAP}</head>`).split(GAPS)
  const occursOnce = (gap: string) => texts.filter((text) => text === gap).length === 1
  if (!Object.keys(fillers).every(occursOnce)) return null

  const pieces = texts.map((text, index) => (index % 2 === 0 ? fixed(text) : fillerOf(text)))
  return (parts) => Buffer.concat(pieces.map((piece) => piece(parts)))
}

function fixed(text: string): Piece {
  const bytes = Buffer.from(text)
  return () => bytes
}

function fillerOf(gap: string): Piece {
  const name = gap.slice(GAP.length)
  return fillers[gap] ?? (({ params }) => Buffer.from(encodeURIComponent(params[name] ?? '')))
}
