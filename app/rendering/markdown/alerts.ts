import type { MarkdownIt, StateBlock, StateCore, Token } from 'markdown-it'

const kinds = {
  tip: 'tip hint success check done',
  important: 'important question help faq',
  warning: 'warning warn attention',
  caution: 'caution danger error failure fail missing bug',
}

/** Which of GitHub's five alerts a generator's name for one means. */
function alertClass(name: string): string {
  const [kind = 'note'] =
    Object.entries(kinds).find(([, names]) => names.split(' ').includes(name.toLowerCase())) ?? []
  return `markdown-alert markdown-alert-${kind}`
}

const usualTitle = (name: string) => name.charAt(0).toUpperCase() + name.slice(1).toLowerCase()

/** The start of an alert, which `</div>` ends. */
export function openAlert(name: string, title?: string): string {
  const heading = Bun.escapeHTML(title || usualTitle(name))
  return `<div class="${alertClass(name)}"><p class="markdown-alert-title">${heading}</p>`
}

/** GitHub's and Obsidian's `> [!NOTE]`, and MkDocs's `!!! note` and `=== "Tab"`. */
export function alerts(parser: MarkdownIt): void {
  parser.core.ruler.before('inline', 'alerts', markQuotedAlerts)
  parser.block.ruler.before('table', 'indented_alerts', indentedAlert, { alt: ['paragraph'] })
}

/** `fold` is `-` for an alert that starts closed, and `+` for one that starts open. */
type Alert = { name: string; title: string; fold?: string }

/** The tokens before and after an alert's text. Its title is Markdown. */
function frame(state: StateCore | StateBlock, { name, title, fold }: Alert): [Token[], Token] {
  const token = (type: string, content: string) =>
    Object.assign(new state.Token(type, '', 0), { content, children: [] })
  const [box, heading] = fold ? ['details', 'summary'] : ['div', 'p']
  const opening = `<${box} class="${alertClass(name)}"${fold === '+' ? ' open' : ''}>`
  return [
    [
      token('html_block', `${opening}<${heading} class="markdown-alert-title">`),
      token('inline', title || usualTitle(name)),
      token('html_block', `</${heading}>\n`),
    ],
    token('html_block', `</${box}>\n`),
  ]
}

function markQuotedAlerts(state: StateCore): void {
  if (!state.src.includes('[!')) return
  const { tokens } = state
  const closings: (Token | undefined)[] = []
  state.tokens = tokens.flatMap((token, index) => {
    if (token.type === 'blockquote_close') return closings.pop() ?? token
    if (token.type !== 'blockquote_open') return token

    const text = tokens[index + 1]?.type === 'paragraph_open' ? tokens[index + 2] : undefined
    const [marker, name, fold, title = ''] =
      /^\[!([\w-]+)(?:\|[^\]\n]*)?\](?![([])([+-]?)(.*)\n?/.exec(text?.content ?? '') ?? []
    const [opening, closing] = name ? frame(state, { name, fold, title: title.trim() }) : []
    closings.push(closing)
    if (!text || !marker || !opening) return token
    text.content = text.content.slice(marker.length)
    if (!text.content) for (const empty of tokens.slice(index + 1, index + 4)) empty.hidden = true
    return opening
  })
}

const indentedOpening = /^(?:(!!!|\?\?\?\+?) +([\w-]+)[\w -]*?|===[+!]?(?= +"))(?: +"(.*)")? *$/
const folds: Record<string, string> = { '???': '-', '???+': '+' }

function indentedAlert(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const from = (state.bMarks[start] ?? 0) + (state.tShift[start] ?? 0)
  if (!'!?='.includes(state.src.charAt(from))) return false
  const opening = indentedOpening.exec(state.src.slice(from, state.eMarks[start]))
  const indent = (state.sCount[start] ?? 0) + 4
  if (!opening || indent >= state.blkIndent + 8) return false

  const isInside = (line: number) => line < end && (state.sCount[line] ?? 0) >= indent
  if (!isInside(state.skipEmptyLines(start + 1))) return false
  if (silent) return true
  let last = start + 1
  while (isInside(last) || (last < end && state.isEmpty(last))) last++

  const [, marks = '', name, title = ''] = opening
  const [before, after] = frame(state, {
    name: name ?? 'note',
    title,
    fold: name ? folds[marks] : '+',
  })
  const { blkIndent, lineMax, level } = state
  state.tokens.push(...before)
  Object.assign(state, { blkIndent: indent, lineMax: last, level: level + 1 })
  state.md.block.tokenize(state, start + 1, last)
  Object.assign(state, { blkIndent, lineMax, level, line: last })
  state.tokens.push(after)
  return true
}
