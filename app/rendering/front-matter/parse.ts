import { parse as parseToml, TomlError } from 'smol-toml'
import { isScalar, type ParsedNode, parseDocument, type ScalarTag } from 'yaml'
import { lineAt } from '#app/content/clean-text.ts'
import { formatSize, limits } from '#app/content/limits.ts'
import { FileFault } from '../file-fault.ts'

/** Every scalar is the text that was typed, so that `1.10` and `no` stay what they are. */
export type Value = string | Value[] | Data
export type Data = { [key: string]: Value }

export const isData = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** JSON is read as the YAML that it also is. Lines are counted from `firstLine`. */
export function parseData(text: string, format: 'yaml' | 'toml', firstLine = 1): Data {
  const fault = (message: string, line = 1) => new FileFault(message, firstLine + line - 1)
  if (text.length > limits.frontMatterBytes) {
    throw fault(`The settings are longer than the limit of ${formatSize(limits.frontMatterBytes)}.`)
  }

  const asText = (value: unknown, depth: number): Value => {
    if (depth > limits.nesting) throw fault(tooDeep)
    if (Array.isArray(value)) return value.map((item) => asText(item, depth + 1))
    if (value instanceof Date) return value.toISOString()
    if (!isData(value)) return String(value ?? '')
    return Object.fromEntries(Object.entries(value).map(([k, v]) => [k, asText(v, depth + 1)]))
  }
  const data = asText((format === 'toml' ? readToml : readYaml)(text, fault) || {}, 0)
  if (!isData(data))
    throw fault('Expected lines such as "title: Hello", with a space after the colon.')
  return data
}

type Fault = (message: string, line?: number) => FileFault

const tooDeep = `The values are nested deeper than the limit of ${limits.nesting}.`

/** Jekyll lets the last of two equal keys win. Only a doubt about publishing is worth stopping for. */
const isDangerousRepeat = (a: ParsedNode, b: ParsedNode) =>
  isScalar(a) && isScalar(b) && a.value === b.value && /^(draft|published)$/i.test(String(a.value))

/** Jekyll's importers wrote text beyond ASCII as `!binary`. */
const binary: ScalarTag = {
  tag: '!binary',
  resolve: (text) => Buffer.from(text, 'base64').toString(),
}

const parseYaml = (text: string) =>
  parseDocument(text, {
    schema: 'failsafe',
    customTags: ['null', binary],
    merge: true,
    uniqueKeys: isDangerousRepeat,
    prettyErrors: false,
    logLevel: 'error',
  })

const wrappable =
  /^( *(?:- +)*)(?:[^\s:#"'[{-][^\n:]*: +|- +)(?:! )?(?:"(?:[^"\\]|\\[\s\S])*"|'(?:[^']|'')*'|[[{](?:[^[\]{}]|[[{][^[\]{}]*[\]}])*[\]}])/gm

/** Jekyll's parser lets a quoted value or a list in brackets go on at the margin. YAML does not. */
const withWrappedLinesIndented = (text: string) =>
  text.replace(wrappable, (value, indent: string) =>
    value.replaceAll('\n', `\n${' '.repeat(indent.length + 2)}`),
  )

function readYaml(typed: string, fault: Fault): unknown {
  // Word processors and web pages put a no-break space where YAML needs a plain one.
  const text = typed.replace(/^[ \u00a0]*(?:- |-\u00a0)?(?:[\w-]+ ?:\u00a0)?/gm, (start) =>
    start.replaceAll('\u00a0', ' '),
  )
  let document = parseYaml(text)
  if (document.errors.length > 0) {
    const lenient = parseYaml(withWrappedLinesIndented(text))
    if (lenient.errors.length === 0) document = lenient
  }
  const [error] = document.errors
  if (document.errors.some(({ code }) => code === 'RESOURCE_EXHAUSTION')) throw fault(tooDeep)
  if (error) {
    const advice = error.code === 'BLOCK_AS_IMPLICIT_KEY' ? ' Put a value with ": " in quotes.' : ''
    throw fault(`Invalid YAML: ${error.message}.${advice}`, lineAt(text, error.pos[0]))
  }
  const title = document.get('title', true)
  if (isScalar(title) && title.value === null) title.value = title.source
  try {
    return document.toJS({ maxAliasCount: limits.yamlAliases })
  } catch (error) {
    const { message } = error as Error
    const line = lineAt(text, Math.max(0, text.search(/[\s[,]\*\S/) + 1))
    if (!message.includes('alias count')) throw fault(`Invalid YAML: ${message}.`, line)
    throw fault(`YAML aliases expand beyond the limit of ${limits.yamlAliases}.`, line)
  }
}

// Strings come first, so that nothing inside one is taken for a number or a date.
const tomlScalars =
  /"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|#.*|(?<=[=[,]\s{0,40})(\d[\w:.+-]*(?: \d\d:[\w:.+-]+)?)(?=[ \t]*(?:[,\]}#]|$))/gm

function readToml(text: string, fault: Fault): unknown {
  try {
    return parseToml(text.replace(tomlScalars, (whole, bare) => (bare ? `"${bare}"` : whole)))
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    const cause = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '')
    throw fault(`Invalid TOML: ${cause}.`, error.line)
  }
}
