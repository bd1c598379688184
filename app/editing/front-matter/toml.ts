import { asJson, isTimestamp, lineStart, pastLine, type Setter, splice } from './entry.ts'

// No TOML library tells where a value stands, so the lines are walked here. They are known to be valid.

const name = String.raw`(?:"(?:[^"\\]|\\.)*"|'[^']*'|[\w-]+)`
const dotted = String.raw`${name}(?:[ \t]*\.[ \t]*${name})*`
const statement = new RegExp(
  String.raw`(?:\s|#.*)*(?<whole>\[+[ \t]*(?<table>${dotted})[ \t]*\]+|(?<key>${dotted})[ \t]*=[ \t]*)`,
  'y',
)
const token =
  /"""(?:[^\\]|\\[\s\S])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:[^"\\]|\\.)*"|'[^']*'|#.*|[\s\S]/y

type Entry = { path: string; start: number; from: number; to: number; isAtTop: boolean }

export const setToml: Setter = (text, path, value, eol) => {
  const entries = entriesIn(text)
  const entry = entries.find((each) => each.path === path.join('.'))
  if (value === undefined) {
    return entry ? splice(text, lineStart(text, entry.start), pastLine(text, entry.to)) : text
  }
  const written = isTimestamp(value) ? value : asJson(value)
  if (entry) return splice(text, entry.from, entry.to, written)
  const last = entries.findLast(({ isAtTop }) => isAtTop)
  const at = last ? pastLine(text, last.to) : 0
  return splice(text, at, at, `${path.at(-1)} = ${written}${eol}`)
}

function entriesIn(text: string): Entry[] {
  const entries: Entry[] = []
  const partsOf = (key: string) =>
    key.match(new RegExp(name, 'g'))?.map((part) => part.replace(/^["']|["']$/g, '')) ?? []
  let table: string[] = []
  statement.lastIndex = 0
  for (let found = statement.exec(text); found; found = statement.exec(text)) {
    const { whole = '', key, table: header = '' } = found.groups ?? {}
    if (key === undefined) {
      table = partsOf(header)
      continue
    }
    const from = statement.lastIndex
    const to = valueEnd(text, from)
    const path = [...table, ...partsOf(key)].join('.')
    entries.push({ path, start: from - whole.length, from, to, isAtTop: table.length === 0 })
    statement.lastIndex = to
  }
  return entries
}

function valueEnd(text: string, from: number): number {
  let depth = 0
  let end = from
  token.lastIndex = from
  for (let found = token.exec(text); found; found = token.exec(text)) {
    const [piece] = found
    if (depth === 0 && /^[#\r\n]/.test(piece)) break
    if (piece === '[' || piece === '{') depth++
    if (piece === ']' || piece === '}') depth--
    if (piece.trim()) end = token.lastIndex
  }
  return end
}
