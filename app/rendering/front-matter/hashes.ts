import type { Warn } from '../warning.ts'
import type { Data } from './parse.ts'

// To YAML, a `#` after a space begins a comment. Authors more often mean the sign.

const textLines = /^(title|subtitle|description|summary|excerpt)[ \t]*:[ \t]+((?!["'|>[{]).*#.*)/gim
const tagLines = /^(tags?|categor(?:y|ies))[ \t]*:(.*(?:\n[ \t]*-[ \t].*)*)/gim
const hashtags = /^(?:#[^\s#,]+[\s,]*)+$/

/** Gives back what YAML took for a comment in `title: Issue #5` and `tags: #a #b`. */
export function withHashes(data: Data, yaml: string, warn: Warn): Data {
  if (!yaml.includes('#')) return data
  const mended = { ...data }
  const doubt = (key: string, outcome: string) => warn('hash', `${key} is read as ${outcome}`)

  for (const [, key = '', line = ''] of yaml.matchAll(textLines)) {
    const typed = line.trim()
    const start = typed.search(/(?<!\S)#/)
    if (start < 0 || data[key] !== typed.slice(0, start).trim()) continue
    const isRemark = /^#+(?:\s|$)/.test(typed.slice(start))
    if (!isRemark) mended[key] = typed
    const isClear = isRemark ? start === 0 : /^#\d/.test(typed.slice(start))
    if (!isClear) doubt(key, JSON.stringify(mended[key]))
  }

  for (const [, key = '', block = ''] of yaml.matchAll(tagLines)) {
    const [first = '', ...items] = block.split(/\n[ \t]*-[ \t]/)
    const isRemark = items.length > 0 || /["'\]]/.test(first)
    const names = (isRemark ? items : [first])
      .map((line) => line.replace(/^\s*(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')/, ''))
      .map((line) => /(?<!\S)#.*/.exec(line)?.[0] ?? '')
      .filter((comment) => hashtags.test(comment))
      .flatMap((comment) => comment.match(/[^\s#,]+/g) ?? [])
    if (names.length === 0) continue
    const own = data[key] ?? ''
    mended[key] = [typeof own === 'string' ? own.split(',') : own, names]
    doubt(key, `holding ${names.join(', ')}`)
  }
  return mended
}
