import { unescapeHtml } from '#app/content/html-text.ts'
import { withoutEscapes } from '../templates/tag-syntax.ts'

const environment = (name: string) => `\\begin{${name}}#1\\end{${name}}`
const ignored = '\\@firstoftwo{}{#1}'

/** What MathJax, or a common package, knows and Temml does not. */
export const mathJaxMacros = {
  '\\*': '*',
  '\\and': '\\land',
  '\\cases': environment('cases'),
  '\\displaylines': environment('gathered'),
  '\\ensuremath': '#1',
  '\\eqalign': environment('aligned'),
  '\\hdots': '\\dots',
  '\\mathbbm': '\\mathbb',
  '\\mathds': '\\mathbb',
  '\\mbox': '\\text{#1}',
  '\\or': '\\lor',
  '\\part': '\\partial',
  '\\pmatrix': environment('pmatrix'),
  '\\Q': '\\mathbb{Q}',
  '\\require': ignored,
  '\\scr': '\\mathscr',
  '\\vspace': ignored,
}

const texts = /(\\(?:text\w*|[mh]box|mathrm|mathtt|operatorname)\{[^{}$]*\})/

/** The TeX that an author meant, in the form that Temml reads. */
export function standardTex(typed: string): string {
  return withLastingMacros(withoutMarkdownEscapes(unescapeHtml(withoutEscapes(typed))))
    .replace(/(?<!\\|color\w*\{)#(?!\d|#\d)/g, '\\#')
    .replace(/(?<=\d)%/g, '\\%')
    .replace(/(?<=\\(?:begin|end)\{)flalign/g, 'align')
    .replace(/(?<=\\left\\\{\s*\\begin\{)align(\}[\s\S]*?\\end\{)align/g, 'aligned$1aligned')
    .replace(/\\begin\{eqnarray\*?\}/g, '\\begin{darray}{rcl}')
    .replace(/\\end\{eqnarray\*?\}/g, '\\end{darray}')
}

/** Where Markdown was read first, authors wrote `x\_1`, `\\{` and `\\\\` to get theirs past it. */
function withoutMarkdownEscapes(tex: string): string {
  const hasDoubledBraces = tex.includes('\\\\{') && tex.includes('\\\\}')
  return (hasDoubledBraces ? tex.replace(/\\(\\[{}])/g, '$1') : tex)
    .replace(/\\{4}|\\{3}(?=\s)/g, '\\\\')
    .split(texts)
    .map((part, index) => {
      if (index % 2 === 0) return part.replace(/\\_(?=[{\\]|[a-z\d](?![a-z]))/gi, '_')
      return /^\\(?:text|.box)/.test(part) ? part.replace(/(?<!\\)[_#%&]/g, '\\$&') : part
    })
    .join('')
}

/** In Temml only a global definition outlasts its formula, or may replace a command of its own. */
function withLastingMacros(tex: string): string {
  return tex
    .replace(
      /\\(?:re)?newcommand\*?\s*(?:\{\s*(\\\w+)\s*\}|(\\[a-z]+))\s*(?:\[(\d)\]\s*)?(?=\{)/gi,
      (_, braced, bare, count = 0) =>
        `\\gdef${braced ?? bare}${'#1#2#3#4#5#6#7#8#9'.slice(0, 2 * count)}`,
    )
    .replace(
      /\\DeclareMathOperator(\*?)\s*\{?(\\[a-z]+)\}?\s*(\{(?:[^{}]|\{[^{}]*\})*\})/gi,
      '\\gdef$2{\\operatorname$1$3}',
    )
    .replace(/(?<!\\global)\\(?:def|let)(?=\s*\\)/g, '\\global$&')
}
