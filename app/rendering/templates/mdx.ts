import type { MarkdownIt } from 'markdown-it'
import type { Warn } from '../warning.ts'
import { maskCode, replaceInProse } from './code-mask.ts'
import { image, label } from './markup.ts'
import { themePlayer } from './players.ts'

const quoted = `"[^"]*"|'[^']*'`
// Braces within braces, four deep: a pattern cannot count, and no attribute goes deeper.
const braces = [1, 2, 3].reduce((inner) => `\\{(?:[^{}]|${inner})*\\}`, '\\{[^{}]*\\}')
const attribute = new RegExp(String.raw`([\w:-]+)(?:=(${quoted}|${braces}))?|${braces}`, 'g')

const statements =
  /^(?:import\s+(?:[\w$*{][^;'"]{0,1000}?\bfrom\s*)?['"].*|export\s+(?:const|let|var|default|function|async|class|\{)[\s\S]*?(?=\n\n(?![\s})\]])|$(?![\s\S])))/gm
const comments = /\{\/\*((?:(?!\{\/\*)[\s\S])*?)\*\/\}|\{(["'])(\s*)\2\}/g
const elements = new RegExp(
  String.raw`<(/?)([A-Za-z][\w.-]*|(?=>))((?:\s+(?:[\w:-]+(?:=(?:${quoted}|${braces}))?|${braces}))*)\s*/?>`,
  'g',
)
const boxes = /^(?:div|section|aside|center|details|blockquote)$/
// Braces that follow a letter, a brace or a script mark are more likely TeX.
const expressions = /(?<![\w\\{}^$])\{ *([A-Za-z_$][^{}\n]{0,200})\}/g

/** Docusaurus reads `.md` as MDX too, and only its imports give that away. */
export function hasMdxImports(markdown: string, parser: MarkdownIt): boolean {
  const themeImport = /^import .* from ['"]@(?:theme|site|docusaurus)\//m
  return themeImport.test(markdown) && themeImport.test(maskCode(markdown, parser))
}

/** Keeps the Markdown and HTML of an MDX file, and the text inside its components. */
export function translateMdx(
  mdx: string,
  parser: MarkdownIt,
  variables: Record<string, string>,
  warn: Warn,
): string {
  const imports = new Map<string, string>()
  const withoutStatements = replaceInProse(mdx, parser, statements, ([statement]) => {
    const [, name, path] = /^import\s+(\w+)\s+from\s*['"](.+?)['"]/.exec(statement) ?? []
    if (name && path) imports.set(name, path)
    return statement.replace(/[^\n]+/g, '')
  })
  const withoutComments = replaceInProse(withoutStatements, parser, comments, (match) =>
    match[1] === undefined ? (match[3] ?? '') : `<!--${match[1].replaceAll('>', '')}-->`,
  )

  const withoutElements = replaceInProse(withoutComments, parser, elements, (match) => {
    const [element, slash, name = '', typed = ''] = match
    const values = attributeValues(typed, imports)
    if (/^[a-z][\w-]*$/.test(name)) {
      const attributes = [...values].map(
        ([key, value]) => ` ${key}="${value.replaceAll('"', '&quot;')}"`,
      )
      const { input, index } = match
      const isAlone =
        input[index + element.length] === '\n' &&
        /(?:^|\n) *$/.test(input.slice(Math.max(0, index - 80), index))
      // MDX reads Markdown right under a tag, where CommonMark needs a blank line.
      return `<${slash}${name}${attributes.join('')}>${isAlone && boxes.test(name) ? '\n' : ''}`
    }
    if (slash || !name) return ''
    const source = values.get('src') ?? values.get('img')
    if (/^(?:Image|Picture|Img)$/.test(name) && source) return image(source, values.get('alt'))
    const player = themePlayer(name, values)
    if (player) return player
    warn('template', `<${name}>`)
    const caption = values.get('label') ?? values.get(name === 'TabItem' ? 'value' : 'title')
    const endsLine = match.input[match.index + element.length] === '\n'
    return caption && (endsLine || name.startsWith('Tab')) ? label(caption) : ''
  })

  return replaceInProse(withoutElements, parser, expressions, ([typed, inside = '']) => {
    const key = /^(?:props\.)?frontmatter\.(\w+) *$/i.exec(inside)?.[1]
    const value = key && variables[`page.${key.toLowerCase()}`]
    if (value) return value.replace(/[!-/:-@[-`{-~]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    warn('expression', typed)
    return undefined
  })
}

/** The attributes whose value can be known without running anything. */
function attributeValues(typed: string, imports: Map<string, string>): Map<string, string> {
  const values = new Map<string, string>()
  for (const [, key, value = '""'] of typed.matchAll(attribute)) {
    const literal = /^(?:\{\s*(?:\w+\()?)?(["'`])(.*)\1(?:\)?(?:\.default)?\s*\})?$/s.exec(
      value,
    )?.[2]
    const [, number, name = ''] = /^\{\s*(?:(\d+)|(\w+)(?:\.src)?)\s*\}$/.exec(value) ?? []
    const known = literal ?? number ?? imports.get(name)
    if (key && known !== undefined) values.set(key, known)
  }
  return values
}
