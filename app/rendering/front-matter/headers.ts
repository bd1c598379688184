import { keyName } from './fields.ts'
import { notionId } from './file-name.ts'
import { heldStatus, inEnglish, publicStatus } from './notion-words.ts'
import type { Data } from './parse.ts'
import { type Split, splitFrontMatter } from './split.ts'

// Pelican and Notion write front matter as lines of `Key: value`, which have no fence and are not YAML.

const keyLine = /^([\p{L}\p{N}][^:\n`*[<]{0,40}):(?!\/\/)[ \t]*(.*)$/u
const listKeys = /^(?:tags|authors|category|categories|alias|aliases)$/

/** `unknownStatus` is one that kept the text a draft, though it may not have meant that. */
type Header = Split & { unknownStatus?: string }

/** `hasHeader` says that the site's posts begin with such lines. Elsewhere they must leave no doubt. */
export function splitWithHeader(text: string, path: string, hasHeader = false): Header {
  const leading = pelicanHeader(text, hasHeader)
  if (leading) return leading

  const split = splitFrontMatter(text)
  // The editor puts what is changed in its form above a header.
  const second = notionId(path) ? notionHeader(split.body) : pelicanHeader(split.body, hasHeader)
  if (!second) return split
  const taken = new Set(Object.keys(split.data).map(keyName))
  const rest = Object.entries(second.data).filter(([key]) => !taken.has(keyName(key)))
  const data = { ...split.data, ...Object.fromEntries(rest) }
  const unknownStatus = taken.has('status') ? undefined : second.unknownStatus
  return { data, head: split.head + second.head, body: second.body, unknownStatus }
}

function pelicanHeader(text: string, isExpected: boolean): Header | undefined {
  const [head] = /^\s*(?:[\w-]+:.*(?:\n[ \t]+\S.*)*(?:\n|$))+/.exec(text) ?? []
  if (!head) return undefined
  const body = text.slice(head.length)
  // With a fence below them, the lines are Hexo's YAML.
  if (/^(?:-{3,}|\.{3})\s*$/.test(body.split('\n', 1)[0] ?? '')) return undefined
  const isClear = /^Title:/m.test(head) && /^(?:Date|Status|Slug|Tags|Category):/im.test(head)
  if (!isClear && !(isExpected && /^title:/im.test(head))) return undefined
  return { ...readLines(head), head, body }
}

const notionKeys =
  /^(?:created(?: time| by)?|last edited(?: time| by)?|status|tags|(?:publish(?:ed)? )?date|publish(?:ed)?|public|draft|private|hidden|visibility|slug|author|owner|category|type|updated|author name):/im
/** It may stand far down, below a property whose text has several paragraphs. */
const isHeldStatus = (line: string) =>
  heldStatus.test(/^Status: (.*)/i.exec(inEnglish(line))?.[1] ?? '')

/** A page of a database lists its properties under its title. */
function notionHeader(text: string): Header | undefined {
  const [top, title = '', block = ''] = /^\s*# (.*)\n*((?:.+(?:\n|$))*)/.exec(text) ?? []
  if (!top) return undefined
  const lines = block
    .replace(/^[\p{Extended_Pictographic}\p{Variation_Selector} ]+/gmu, '')
    .trimEnd()
    .split('\n')
    .map(inEnglish)
  const isProperties = notionKeys.test(lines.join('\n'))
    ? /:(?: |$)/.test(lines[0] ?? '')
    : lines.length > 1 && lines.every((line) => keyLine.test(line))
  const head = isProperties ? top : top.slice(0, top.length - block.length)
  const [opening = ''] = text.slice(title.length).split(/^(?:#|```)/m, 1)
  // A status may go by any name, as in `Phase: Draft`.
  const isHeld =
    opening.split('\n').some(isHeldStatus) ||
    lines.some((line) =>
      /^[^:]+: (?:draft|entwurf|brouillon|borrador|下書き|초안|草稿)$/i.test(line),
    )
  const { data, unknownStatus } = readLines(isProperties ? lines.join('\n') : '')
  return {
    data: { ...data, ...(isHeld && { draft: 'true' }), title },
    unknownStatus,
    head,
    // A callout's Markdown begins right under its tag, where it would be taken for HTML.
    body: text.slice(head.length).replace(/^([ \t]*)<(\/?)aside>[ \t]*$/gm, '$1<$2blockquote>\n'),
  }
}

function readLines(block: string): { data: Data; unknownStatus?: string } {
  const values = new Map<string, string[]>()
  let lines: string[] = []
  for (const line of block.split('\n')) {
    const [, key, value = line] = keyLine.exec(line) ?? []
    if (key) lines = values.getOrInsert(key, [])
    if (value.trim()) lines.push(value.trim())
  }
  let unknownStatus: string | undefined
  const entries = [...values].map(([key, all]): [string, string] => {
    const value = all.join(listKeys.test(keyName(key)) ? ', ' : ' ')
    // Anyone may name a status, such as "Idea" or "In review", so only known ones are public.
    const isHeld = keyName(key) === 'status' && value && !publicStatus.test(value)
    if (isHeld && !heldStatus.test(value)) unknownStatus = value
    return [key, isHeld ? 'draft' : value]
  })
  return { data: Object.fromEntries(entries), unknownStatus }
}
