import { lineAt } from '../clean-text.ts'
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
const scripted = /^export\s+const\s+(?:meta|metadata|frontmatter)\s*=/i

/** Parts a file into its front matter, of whichever kind, and its Markdown. */
export function splitFrontMatter(text: string): Split {
  const start = preamble.exec(text)?.[0].length ?? 0
  const rest = text.slice(start)
  const line = lineAt(text, start)
  const split = (data: Data, length: number): Split => ({
    data,
    head: text.slice(0, start + length),
    body: rest.slice(length),
  })

  const [fence, dashes, language = '', pluses, semicolons] = opening.exec(rest) ?? []
  if (/^(?:js|javascript|node|coffee\w*)$/i.test(language)) throw isJavaScript(line)
  if (fence) {
    const closing = closings[dashes ? 'yaml' : pluses ? 'toml' : 'json'].exec(
      rest.slice(fence.length),
    )
    if (!closing) {
      const mark = dashes ? '---' : (pluses ?? semicolons)
      throw new FileFault(`The front matter is never closed. End it with a line of ${mark}.`, line)
    }
    const typed = rest.slice(fence.length, fence.length + closing.index)
    if (/^(?:import .*['"]|(?:export )?const \w+ *=)/.test(typed.trimStart()))
      throw isJavaScript(line + 1)
    const format = pluses || language.toLowerCase() === 'toml' ? 'toml' : 'yaml'
    const data = parseData(semicolons ? inBraces(typed) : typed, format, line + 1)
    return split(data, fence.length + closing.index + closing[0].length)
  }

  if (/^\{\s*["}]/.test(rest)) {
    const length = jsonLength(rest)
    if (!length) throw new FileFault('The JSON front matter is never closed.', line)
    return split(parseData(rest.slice(0, length), 'yaml', line), length)
  }

  // Hexo needs only the closing fence.
  const isJson = /^"\w+"\s*:/.test(rest)
  const closing = (isJson || unfenced.test(rest)) && closings[isJson ? 'json' : 'yaml'].exec(rest)
  if (closing) {
    const typed = rest.slice(0, closing.index)
    const data = parseData(isJson ? inBraces(typed) : typed, 'yaml', line)
    return split(data, closing.index + closing[0].length)
  }

  if (scripted.test(rest.replace(/^(?:import .*\n+)*/, ''))) throw isJavaScript(line)
  rejectMisplaced(rest, line)
  return { data: {}, head: '', body: text }
}

const inBraces = (json: string) => (json.trimStart().startsWith('{') ? json : `{${json}}`)

function isJavaScript(line: number): FileFault {
  return new FileFault(
    'The front matter is JavaScript, which is never run. Write it as YAML.',
    line,
  )
}

/** Front matter with a damaged first fence would be published as text, even a draft's. */
function rejectMisplaced(text: string, firstLine: number): void {
  const top = text.slice(0, 2000).split(/^(?:#|```|~~~)/m)[0] ?? ''
  const key =
    /^(?:draft|published)[ \t]*[:=][ \t]*\w+[ \t]*$|^[-+]{2,}[ \t]*\ntitle[ \t]*[:=]/im.exec(top)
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
