/** A stretch of a title, from `start` up to `end`. The backticks around code belong to none. */
export type TitlePart = { start: number; end: number; isCode: boolean }

// A backtick after a letter is an apostrophe on some keyboards, and begins no code.
const codeSpans = /(?<![`\p{sc=Latin}\p{sc=Cyrillic}])(`+)(?!`)(.+?)(?<!`)\1(?!`)/dgu

export function titleParts(title: string): TitlePart[] {
  const parts: TitlePart[] = []
  let read = 0
  for (const span of title.matchAll(codeSpans)) {
    const [start = 0, end = 0] = span.indices?.[2] ?? []
    parts.push({ start: read, end: span.index, isCode: false }, { start, end, isCode: true })
    read = span.index + span[0].length
  }
  return [...parts, { start: read, end: title.length, isCode: false }]
}

/** For where a title can only be plain text: a tab, a link preview, a card. */
export const plainTitle = (title: string): string => title.replace(codeSpans, '$2')
