import { lineAt } from '#app/content/clean-text.ts'
import { FileFault } from '../file-fault.ts'
import { type Data, parseData } from './parse.ts'

export type Split = {
  data: Data
  /** The file up to its body, for finding the line of a key. */
  head: string
  body: string
}

const preamble = /^(?:\s*<!--(?:(?!-->)[\s\S])*-->)*\s*/
// Editors that improve punctuation turn `---` into a long dash.
const opening = /^(?:(-{3,}|[—–][—–-]*)[ \t]*([a-z]*)|(\+{3,})|(;{3,}))[^\S\n]*(?:#.*)?(?:\n|$)/i
const closings = {
  yaml: /^(?:-{3,}|[—–][—–-]*|\.{3})[^\S\n]*$/m,
  toml: /^\+{3,}[^\S\n]*$/m,
  json: /^;{3,}[^\S\n]*$/m,
}
const unfenced = /^(?:title|date|layout|tags|draft|published|author|slug|categories)[ \t]*:\s/i
const imports = /^(?:import .*\n+)*/
const scripted = /^export\s+const\s+(?:meta|metadata|frontmatter)\s*=\s*/i
const strings = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`$]*`/g

type Block = { data: Data; length: number }

/** Parts a file into its front matter, of whichever kind, and its Markdown. */
export function splitFrontMatter(text: string): Split {
  const start = preamble.exec(text)?.[0].length ?? 0
  const rest = text.slice(start)
  const line = lineAt(text, start)
  const block = fenced(rest, line) ?? braced(rest, line) ?? closedOnly(rest, line)
  if (!block) {
    rejectMisplaced(rest, line)
    return { data: exported(rest, line) ?? {}, head: '', body: text }
  }

  const head = text.slice(0, start + block.length)
  const body = text.slice(head.length)
  // A doubled fence or a second block leaves front matter at the top of the text.
  const top = body.slice(0, 2000).trimStart()
  if (opening.test(top) || unfenced.test(top)) rejectMisplaced(body, lineAt(head, head.length))
  return { data: block.data, head, body }
}

function fenced(text: string, line: number): Block | undefined {
  const [fence, dashes, language = '', pluses, semicolons] = opening.exec(text) ?? []
  if (!fence) return undefined
  if (/^(?:js|javascript|node|coffee\w*)$/i.test(language)) throw isJavaScript(line)

  const inside = text.slice(fence.length)
  const closing = closings[dashes ? 'yaml' : pluses ? 'toml' : 'json'].exec(inside)
  if (!closing) {
    const mark = dashes ? '---' : (pluses ?? semicolons)
    throw new FileFault(`The front matter is never closed. End it with a line of ${mark}.`, line)
  }
  const typed = inside.slice(0, closing.index)
  if (/^\s*(?:import .*['"]|(?:export )?const \w+ *=)/.test(typed)) throw isJavaScript(line + 1)
  const format = pluses || language.toLowerCase() === 'toml' ? 'toml' : 'yaml'
  return {
    data: parseData(semicolons ? inBraces(typed) : typed, format, line + 1),
    length: fence.length + closing.index + closing[0].length,
  }
}

/** Hugo's JSON has no fence but its own braces. */
function braced(text: string, line: number): Block | undefined {
  if (!/^\{\s*["}]/.test(text)) return undefined
  const length = jsonLength(text)
  if (!length) throw new FileFault('The JSON front matter is never closed.', line)
  return { data: parseData(text.slice(0, length), 'yaml', line), length }
}

/** Hexo needs only the closing fence. */
function closedOnly(text: string, line: number): Block | undefined {
  const isJson = /^"\w+"\s*:/.test(text)
  const closing = (isJson || unfenced.test(text)) && closings[isJson ? 'json' : 'yaml'].exec(text)
  if (!closing) return undefined
  const typed = text.slice(0, closing.index)
  return {
    data: parseData(isJson ? inBraces(typed) : typed, 'yaml', line),
    length: closing.index + closing[0].length,
  }
}

/** MDX may export its front matter, and drops that from the text itself. An object of plain values is YAML too. */
function exported(text: string, line: number): Data | undefined {
  const code = text.replace(imports, '')
  const [start] = scripted.exec(code) ?? []
  if (!start) return undefined
  const json = code.slice(start.length).replace(strings, (literal) => {
    const inside = literal.slice(1, -1).replace(/\\(['"`])/g, '$1')
    return JSON.stringify(inside)
  })
  const object = json.slice(0, jsonLength(json) ?? 0)
  const rest = object.replace(strings, '').replace(/\w+\s*:|\b(?:true|false|null|\d+)\b/g, '')
  if (!/^\{[\s{}[\]:,.]*$/.test(rest)) throw isJavaScript(line)
  return parseData(object.replaceAll('\n', ' '), 'yaml', line)
}

const inBraces = (json: string) => (json.trimStart().startsWith('{') ? json : `{${json}}`)

function isJavaScript(line: number): FileFault {
  return new FileFault(
    'The front matter is JavaScript, which is never run. Write it as YAML.',
    line,
  )
}

/** Front matter with a damaged fence would be published as text, even a draft's. */
function rejectMisplaced(text: string, firstLine: number): void {
  const top = text.slice(0, 2000).split(/^(?:#|```|~~~)/m)[0] ?? ''
  const key =
    /^(?:draft|published|status)[ \t]*[:=][ \t]*(?:true|false|yes|no|draft|hidden|private|skip)[ \t]*$|^[-+]{2,}[ \t]*\ntitle[ \t]*[:=]/im.exec(
      top,
    )
  if (!key) return
  const message = 'This looks like front matter, which must begin the file, between lines of ---.'
  throw new FileFault(message, firstLine + lineAt(top, key.index) - 1)
}

function jsonLength(text: string): number | undefined {
  let depth = 0
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\\n]|\\.)*"|[{}]/g)) {
    if (token === '{') depth++
    if (token === '}' && --depth === 0) return index + 1
  }
  return undefined
}
