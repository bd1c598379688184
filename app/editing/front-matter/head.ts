import { normalised } from '#app/rendering/decode.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import { splitFrontMatter } from '#app/rendering/front-matter/split.ts'
import { type KeyPath, type Setting, splice } from './entry.ts'
import { setToml } from './toml.ts'
import { setYaml } from './yaml.ts'

const lineEnds = /\r*\n|\r/g
const fenced = /^(?:---|\+\+\+).*\n(?:.*\n)*?(?:---|\+\+\+)/

/** Parts an exact text into its front matter, with the blank lines after it, and its body. */
export function splitExactly(text: string): { head: string; body: string } {
  const plain = normalised(text)
  const length = headLength(plain)
  const blank = length > 0 ? (/^(?:[ \t]*\n)*/.exec(plain.slice(length))?.[0].length ?? 0) : 0
  let at = length + blank + (/^\ufeff*/.exec(text)?.[0].length ?? 0)
  for (const { 0: end, index } of text.matchAll(lineEnds)) {
    if (index >= at) break
    at += end.length - 1
  }
  return { head: text.slice(0, at), body: text.slice(at) }
}

function headLength(text: string): number {
  try {
    return splitFrontMatter(text).head.length
  } catch (error) {
    if (!(error instanceof FileFault)) throw error
    // A text with a fault has to open too, or nobody could mend it.
    return fenced.exec(text)?.[0].length ?? 0
  }
}

export const lineEndOf = (text: string): string => text.match(/\r?\n|\r/)?.[0] ?? '\n'

const opening =
  /^(?<before>\ufeff*(?:\s*<!--[\s\S]*?-->)*\s*)(?<fence>(?:-{3,}|[—–][—–-]*|\+{3,}|;{3,}).*(?:\r*\n|\r))?/
const closing = /(?<=^|[\r\n])(?:-{3,}|[—–][—–-]*|\.{3}|\+{3,}|;{3,})\s*$/

/** The front matter with one key set or removed. Where there was none, it is made. */
export function withKey(head: string, path: KeyPath, value: Setting | undefined, eol: string) {
  if (!head.trim()) {
    if (value === undefined) return head
    return `${head}---${eol}${setYaml('', path, value, eol)}---${eol}${eol}`
  }
  const { before = '', fence = '' } = opening.exec(head)?.groups ?? {}
  const from = before.length + fence.length
  const to = from + (closing.exec(head.slice(from))?.index ?? head.length - from)
  const inside = head.slice(from, to)

  if (/^\+|^\W+toml/i.test(fence)) return splice(head, from, to, setToml(inside, path, value, eol))
  const isBareJson = /^\s*;;;/m.test(head.slice(to)) && !inside.trimStart().startsWith('{')
  const changed = isBareJson
    ? setYaml(`{${inside}}`, path, value, eol).slice(1, -1)
    : setYaml(inside, path, value, eol)
  return splice(head, from, to, changed)
}
