import type { MarkdownIt, StateCore } from 'markdown-it'

const kinds = {
  note: ['note', 'info', 'information', 'primary', 'secondary', 'default'],
  tip: ['tip', 'hint', 'success'],
  important: ['important'],
  warning: ['warning', 'warn', 'attention'],
  caution: ['caution', 'danger', 'error'],
}

/** Which of GitHub's five alerts a generator's name for one means. */
function alertKind(name: string): string | undefined {
  return Object.entries(kinds).find(([, names]) => names.includes(name.toLowerCase()))?.[0]
}

/** The start of an alert, which `</div>` ends. */
export function openAlert(name: string, title?: string): string {
  const heading = title || name.charAt(0).toUpperCase() + name.slice(1).toLowerCase()
  return (
    `<div class="markdown-alert markdown-alert-${alertKind(name) ?? 'note'}">` +
    `<p class="markdown-alert-title">${Bun.escapeHTML(heading)}</p>`
  )
}

/** Turns a quote that begins with `[!NOTE]` into an alert. */
export function alerts(parser: MarkdownIt): void {
  parser.core.ruler.before('inline', 'alerts', markAlerts)
}

function markAlerts({ tokens }: StateCore): void {
  tokens.forEach((opening, index) => {
    if (opening.type !== 'blockquote_open' || tokens[index + 1]?.type !== 'paragraph_open') return
    const text = tokens[index + 2]
    const [marker, name, title] = /^\[!(\w+)\][+-]?(.*)\n?/.exec(text?.content ?? '') ?? []
    if (!text || !marker || !name || !alertKind(name)) return

    const closing = tokens.find((token, at) => at > index && token.level === opening.level)
    if (!closing) return
    opening.type = closing.type = 'html_block'
    opening.content = `${openAlert(name, title?.trim())}\n`
    closing.content = '</div>\n'
    text.content = text.content.slice(marker.length)
    if (!text.content) for (const token of tokens.slice(index + 1, index + 4)) token.hidden = true
  })
}
