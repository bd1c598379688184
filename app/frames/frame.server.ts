// A frame is what the pages of one route share: the document, the masthead, the footer and the
// router's scripts. Start renders it as it would a page, with gaps where a page's own parts belong.

/** Stands for a route's view and, in quotes, for its data. With a name after it, for a parameter. */
export const GAP = crypto.randomUUID()

/** `head` and `body` are HTML. `data` is what the route's loader would give. */
export type Parts = { head: string; body: string; data: unknown; params: Record<string, string> }

export type Frame = (parts: Parts) => Buffer<ArrayBuffer>

const GAPS = new RegExp(`(</head>|"${GAP}"|${GAP}\\w*)`)

const fillers: Record<string, (parts: Parts) => string> = {
  '</head>': ({ head }) => `${head}</head>`,
  [GAP]: ({ body }) => body,
  // Inside a script, which a `<` could end.
  [`"${GAP}"`]: ({ data }) => JSON.stringify(data).replaceAll('<', '\\u003c'),
}

/** A route's path, such as `/pages/$page`, with a gap for each parameter. */
export const pathWithGaps = (routePath: string): string => routePath.replaceAll('$', GAP)

/** Null unless the page has exactly one place for each part. */
export function frameOf(page: string): Frame | null {
  const texts = page.split(GAPS)
  const occursOnce = (gap: string) => texts.filter((text) => text === gap).length === 1
  if (!Object.keys(fillers).every(occursOnce)) return null

  const pieces = texts.map((text, index) => (index % 2 === 0 ? fixed(text) : fillerOf(text)))
  return (parts) => joined(pieces.map((piece) => piece(parts)))
}

/** Into one buffer, where `Buffer.concat` would need another for each text. */
function joined(pieces: (string | Buffer)[]): Buffer<ArrayBuffer> {
  const page = Buffer.allocUnsafe(
    pieces.reduce((size, piece) => size + Buffer.byteLength(piece), 0),
  )
  let end = 0
  for (const piece of pieces) {
    end += typeof piece === 'string' ? page.write(piece, end) : piece.copy(page, end)
  }
  return page
}

function fixed(text: string) {
  const bytes = Buffer.from(text)
  return () => bytes
}

function fillerOf(gap: string): (parts: Parts) => string {
  const name = gap.slice(GAP.length)
  return fillers[gap] ?? (({ params }) => encodeURIComponent(params[name] ?? ''))
}
