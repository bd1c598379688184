import { titleParts } from '#app/content/title.ts'
import type { Fragment } from '#app/posts/types.ts'

/** A title whose `code` shows as code. `fragments` are its text as a search has marked it. */
export function Title({ text, fragments }: { text: string; fragments?: Fragment[] }) {
  if (!fragments && !text.includes('`')) return text
  return titleParts(text).map(({ start, end, isCode }) => {
    const content = fragments ? marked(between(fragments, start, end)) : text.slice(start, end)
    return isCode ? <code key={start}>{content}</code> : content
  })
}

export const marked = (fragments: Fragment[]) =>
  fragments.map(({ text, marked }, index) => (marked ? <mark key={index}>{text}</mark> : text))

function between(fragments: Fragment[], start: number, end: number): Fragment[] {
  let passed = 0
  return fragments.flatMap(({ text, marked }) => {
    const within = text.slice(Math.max(0, start - passed), Math.max(0, end - passed))
    passed += text.length
    return within ? { text: within, marked } : []
  })
}
