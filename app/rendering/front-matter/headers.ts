import { keyName } from './fields.ts'
import { notionId } from './file-name.ts'
import type { Data } from './parse.ts'
import { type Split, splitFrontMatter } from './split.ts'

// Pelican and Notion write front matter as lines of `Key: value`, which have no fence and are not YAML.

const keyLine = /^([\p{L}\p{N}][^:\n`*[<]{0,40}):(?!\/\/)[ \t]*(.*)$/u
const listKeys = /^(?:tags|authors|category|categories|alias|aliases)$/
const publicStatus =
  /^\P{L}*(?:publish(?:ed)?|public|posted|live|done|complete|completed|finished)\P{L}*$/iu

/** `hasHeader` says that the site's posts begin with such lines. Elsewhere they must leave no doubt. */
export function splitWithHeader(text: string, path: string, hasHeader = false): Split {
  const leading = pelicanHeader(text, hasHeader)
  if (leading) return leading

  const split = splitFrontMatter(text)
  // The editor puts what is changed in its form above a header.
  const second = notionId(path) ? notionHeader(split.body) : pelicanHeader(split.body, hasHeader)
  if (!second) return split
  const taken = new Set(Object.keys(split.data).map(keyName))
  const rest = Object.entries(second.data).filter(([key]) => !taken.has(keyName(key)))
  const data = { ...split.data, ...Object.fromEntries(rest) }
  return { data, head: split.head + second.head, body: second.body }
}

function pelicanHeader(text: string, isExpected: boolean): Split | undefined {
  const [head] = /^\s*(?:[\w-]+:.*(?:\n[ \t]+\S.*)*(?:\n|$))+/.exec(text) ?? []
  if (!head) return undefined
  const body = text.slice(head.length)
  // With a fence below them, the lines are Hexo's YAML.
  if (/^(?:-{3,}|\.{3})\s*$/.test(body.split('\n', 1)[0] ?? '')) return undefined
  const isClear = /^Title:/m.test(head) && /^(?:Date|Status|Slug|Tags|Category):/im.test(head)
  if (!isClear && !(isExpected && /^title:/im.test(head))) return undefined
  return { data: readLines(head), head, body }
}

const notionKeys =
  /^(?:created(?: time| by)?|last edited(?: time| by)?|status|tags|(?:publish(?:ed)? )?date|publish(?:ed)?|public|draft|private|hidden|visibility|slug|author|owner|category|type):/im
/** It may stand far down, below a property whose text has several paragraphs. */
const heldStatus = /^Status: (?:draft|private|hidden)$/im

/** A page of a database lists its properties under its title. */
function notionHeader(text: string): Split | undefined {
  const [top, title = '', block = ''] = /^\s*# (.*)\n*((?:.+(?:\n|$))*)/.exec(text) ?? []
  if (!top) return undefined
  const named = block.replace(/^[\p{Extended_Pictographic}\p{Variation_Selector} ]+/gmu, '')
  const lines = named.trimEnd().split('\n')
  const isProperties = notionKeys.test(named)
    ? /:(?: |$)/.test(lines[0] ?? '')
    : lines.length > 1 && lines.every((line) => keyLine.test(line))
  const head = isProperties ? top : top.slice(0, top.length - block.length)
  const isHeld = heldStatus.test(text.slice(title.length).split(/^(?:#|```)/m, 1)[0] ?? '')
  const properties = named
    .replace(/^Created time:/im, 'Created:')
    .replace(/^Last edited(?: time)?:/im, 'Updated:')
    .replace(/^Created by:/im, 'Author name:')
    .replace(/: @(?=\w+ \d)/g, ': ')
    .replace(/ → .*|\((GMT[+-][\d:]+|UTC)\)$/gm, '$1')
  return {
    data: { ...(isProperties && readLines(properties)), ...(isHeld && { draft: 'true' }), title },
    head,
    // A callout's Markdown begins right under its tag, where it would be taken for HTML.
    body: text.slice(head.length).replace(/^([ \t]*)<(\/?)aside>[ \t]*$/gm, '$1<$2blockquote>\n'),
  }
}

function readLines(block: string): Data {
  const values = new Map<string, string[]>()
  let lines: string[] = []
  for (const line of block.split('\n')) {
    const [, key, value = line] = keyLine.exec(line) ?? []
    if (key) lines = values.getOrInsert(key, [])
    if (value.trim()) lines.push(value.trim())
  }
  const entries = [...values].map(([key, all]): [string, string] => {
    const value = all.join(listKeys.test(keyName(key)) ? ', ' : ' ')
    // Anyone may name a status, such as "Idea" or "In review", so only known ones are public.
    const isHeld = keyName(key) === 'status' && value && !publicStatus.test(value)
    return [key, isHeld ? 'draft' : value]
  })
  return Object.fromEntries(entries)
}
