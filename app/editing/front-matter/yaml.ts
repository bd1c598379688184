import {
  isMap,
  isScalar,
  isSeq,
  type Pair,
  type ParsedNode,
  parseDocument,
  stringify,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml'
import { asJson, lineStart, pastLine, type Setter, type Setting, splice } from './entry.ts'

// The library says where each value stands. Its own writer would tidy the lines around it too.

type Entry = Pair<ParsedNode, ParsedNode | null>

/** JSON is the YAML that stands in braces. */
export const setYaml: Setter = (text, path, value, eol) => {
  const root = parseDocument(text.replace(/\u00a0/g, ' ').replace(/\r(?!\n)/g, '\n'), {
    schema: 'failsafe',
    uniqueKeys: false,
  }).contents
  const key = path.at(-1) ?? ''
  const table = path.slice(0, -1).reduce((node, name) => entryIn(node, name)?.value ?? null, root)
  const entry = entryIn(table, key)

  if (isMap(table) && table.flow) return setInBraces(text, table, entry, key, value, eol)
  if (!entry) return value === undefined ? text : `${text}${key}: ${inline(value)}${eol}`
  const colon = text.indexOf(':', entry.key.range[1]) + 1
  const old = entry.value && entry.value.range[0] < entry.value.range[1] ? entry.value : undefined
  const end = old ? trimmedEnd(text, old) : colon
  if (value === undefined) {
    return splice(text, lineStart(text, entry.key.range[0]), pastLine(text, end))
  }
  if (isSeq(old) && !old.flow && Array.isArray(value)) return setItems(text, old, value, eol)

  const isOnOwnLine = !old || /[\r\n]/.test(text.slice(colon, old.range[0]))
  // Beside a plain title, the reader may take `#5` for a part of it.
  const isQuoted = /^[ \t]*#\S/.test(text.slice(end)) || text[old?.range[0] ?? -1] === '"'
  const written = isQuoted && typeof value === 'string' ? asJson(value) : inline(value)
  return isOnOwnLine
    ? splice(text, colon, end, ` ${written}`)
    : splice(text, old.range[0], end, written)
}

const entryIn = (table: ParsedNode | null, name: string): Entry | undefined =>
  isMap(table) ? table.items.findLast(({ key }) => isScalar(key) && key.value === name) : undefined

const trimmedEnd = (text: string, { range }: ParsedNode) => text.slice(0, range[1]).trimEnd().length

function inline(value: Setting): string {
  const style = { collectionStyle: 'flow', flowCollectionPadding: false, lineWidth: 0 } as const
  const written = stringify(value, style).trimEnd()
  return /[#\n]/.test(written) ? asJson(value) : written
}

/** An item that stays keeps its own line, and so its comment. */
function setItems(text: string, list: YAMLSeq.Parsed, values: string[], eol: string): string {
  const start = lineStart(text, list.range[0])
  const dash = `${text.slice(start, list.range[0])}- `
  let end = start
  const lines = new Map<unknown, string>()
  for (const item of list.items) {
    const from = end
    end = pastLine(text, item.range[1])
    if (isScalar(item)) lines.set(item.value, text.slice(from, end))
  }
  const items = values.map((value) => lines.get(value) ?? dash + inline(value) + eol)
  return splice(text, start, end, items.join(''))
}

function setInBraces(
  text: string,
  table: YAMLMap.Parsed,
  entry: Entry | undefined,
  key: string,
  value: Setting | undefined,
  eol: string,
): string {
  const endOf = (of: Entry) => (of.value ?? of.key).range[1]
  if (!entry) {
    if (value === undefined) return text
    const added = `${asJson(key)}: ${asJson(value)}`
    const last = table.items.at(-1)
    if (!last) return splice(text, table.range[0] + 1, table.range[0] + 1, added)
    const indent = text.slice(lineStart(text, last.key.range[0]), last.key.range[0])
    return splice(text, endOf(last), endOf(last), `,${indent.trim() ? ' ' : eol + indent}${added}`)
  }
  if (value !== undefined) {
    return splice(text, entry.key.range[0], endOf(entry), withValue(text, entry, value))
  }
  const place = table.items.indexOf(entry)
  const [before, after] = [table.items[place - 1], table.items[place + 1]]
  return after
    ? splice(text, entry.key.range[0], after.key.range[0])
    : splice(text, before ? endOf(before) : entry.key.range[0], endOf(entry))
}

const withValue = (text: string, { key, value: old }: Entry, value: Setting) =>
  (old ? text.slice(key.range[0], old.range[0]) : `${asJson(String(key))}: `) + asJson(value)
