import { refractor } from 'refractor'
import { innerText } from '#app/content/html-text.ts'
import { limits } from '#app/content/limits.ts'
import type { Complain } from '../complaints.ts'
import { type LineMark, readLineMarks } from './code-notes.ts'
import { diagramFault } from './diagrams.ts'

// The stylesheet colours these few classes, once for each theme.
const tokenTypes = {
  't-c': 'comment prolog doctype cdata shebang',
  't-k': 'keyword atrule important directive rule title',
  't-s': 'string char regex attr-value url template-string string-literal',
  't-n': 'number boolean constant symbol null datetime entity',
  't-f': 'function function-definition function-variable macro method coord',
  't-t': 'class-name builtin tag selector namespace type-definition',
  't-a': 'attr-name attribute property variable key annotation decorator lifetime-annotation',
  't-i': 'inserted',
  't-d': 'deleted',
}
const classOfType = new Map(
  Object.entries(tokenTypes).flatMap(([name, types]) =>
    types.split(' ').map((type) => [type, name] as const),
  ),
)

/** Names that authors use and the grammars do not answer to. */
const grammarNames = new Map(
  Object.entries({
    astro: 'html',
    'c#': 'csharp',
    'c++': 'cpp',
    cjs: 'js',
    console: 'shell-session',
    golang: 'go',
    jsonc: 'json',
    mdx: 'md',
    mjs: 'js',
    patch: 'diff',
    ps1: 'powershell',
    rs: 'rust',
    svelte: 'html',
    vue: 'html',
    zsh: 'bash',
  }),
)

/** Colours every code block of sanitised HTML, and lets the keyboard scroll it. */
export function highlightBlocks(html: string, complain: Complain): string {
  return html.replace(/(<pre\b[^>]*>(?:<code\b[^>]*>)?)(.*?)<\/pre>/gs, (_, opening, inside) => {
    const language = /class="language-\{?\.?([\w#+-]+)/.exec(opening)?.[1]?.toLowerCase()
    const title = / data-title="([^"]+)"/.exec(opening)?.[1]
    const lines = / data-lines="([^"]+)"/.exec(opening)?.[1]
    const code = innerText(inside)

    const fault = language === 'mermaid' && diagramFault(code)
    if (fault) complain(code, fault)
    const label = language ? ` data-language="${language}"` : ''
    const diagram = language === 'mermaid' && !fault ? ' data-diagram' : ''
    const block = `<pre${label}${diagram} tabindex="0"><code>${marked(code, language, lines)}</code></pre>`
    return title
      ? `<figure class="code-file"><figcaption>${title}</figcaption>${block}</figure>`
      : block
  })
}

function marked(typed: string, language = 'text', listed?: string): string {
  // In a block of Markdown, such comments are an example of themselves.
  const hasComments = /highlight-|\[!code /.test(typed) && !/^(?:mdx?|markdown)$/.test(language)
  if (!listed && !hasComments) return highlight(typed, language)

  const { code, marks } = readLineMarks(typed, listed, hasComments)
  const wrap = (line: string, mark?: LineMark) => (mark ? `<${mark}>${line}</${mark}>` : line)
  return highlight(code, language)
    .replace(
      /(<span[^>]*>)([^<]*)/g,
      (_, tag, text) => tag + text.replaceAll('\n', `</span>\n${tag}`),
    )
    .split('\n')
    .map((line, index) => wrap(line, marks[index]))
    .join('\n')
}

function highlight(code: string, language: string): string {
  const grammar = grammarNames.get(language) ?? language.replace(/^diff-.+/, 'diff')
  // Most blogs use only the common grammars, and the rest take long to load.
  if (!refractor.registered(grammar)) require('refractor/all')
  if (!refractor.registered(grammar) || code.length > limits.highlightedCharacters) {
    return Bun.escapeHTML(code)
  }
  return toSpans(refractor.highlight(code, grammar).children)
}

/** Flat spans, in which the innermost token that has a colour decides. */
function toSpans(
  nodes: ReturnType<typeof refractor.highlight>['children'],
  inherited?: string,
): string {
  let html = ''
  for (const node of nodes) {
    if (node.type === 'text') {
      const text = Bun.escapeHTML(node.value)
      html += inherited ? `<span class="${inherited}">${text}</span>` : text
    } else if (node.type === 'element') {
      const types = node.properties.className as string[]
      const own = classOfType.get(types.find((type) => classOfType.has(type)) ?? '')
      const isEmbedded = types.some((type) => type.startsWith('language-'))
      html += toSpans(node.children, own ?? (isEmbedded ? undefined : inherited))
    }
  }
  return html
}
