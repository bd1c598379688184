import { refractor } from 'refractor'
import { innerText } from '#app/content/html-text.ts'
import { limits } from '#app/content/limits.ts'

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
export function highlightBlocks(html: string): string {
  return html.replace(/(<pre\b[^>]*>(?:<code\b[^>]*>)?)(.*?)<\/pre>/gs, (_, opening, inside) => {
    const language = /class="language-\{?\.?([\w#+-]+)/.exec(opening)?.[1]?.toLowerCase()
    const label = language ? ` data-language="${language}"` : ''
    return `<pre${label} tabindex="0"><code>${highlight(innerText(inside), language)}</code></pre>`
  })
}

function highlight(code: string, language = 'text'): string {
  const grammar = grammarNames.get(language) ?? language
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
