import type { MarkdownIt, StateCore } from 'markdown-it'

/** What GitHub adds to CommonMark and markdown-it lacks, or writes in another way. */
export function githubExtensions(parser: MarkdownIt): void {
  parser.core.ruler.after('inline', 'task_lists', taskLists)
  parser.linkify.add('www.', {
    validate: (text, start) => addressLength(text.slice(start)),
    normalize(match) {
      match.url = `http://${match.url}`
    },
  })

  const { rules } = parser.renderer
  rules.s_open = () => '<del>'
  rules.s_close = () => '</del>'
  rules.th_open = rules.td_open = (tokens, index) => {
    const cell = tokens[index]
    const side = String(cell?.attrGet('style') ?? '').replace('text-align:', '')
    return `<${cell?.tag}${side && ` align="${side}"`}>`
  }
  rules.footnote_block_open = () => '<section class="footnotes" aria-label="Footnotes">\n<ol>\n'
}

function taskLists({ tokens, Token }: StateCore): void {
  tokens.forEach((item, index) => {
    if (item.type !== 'list_item_open' || tokens[index + 1]?.type !== 'paragraph_open') return
    const children = tokens[index + 2]?.children
    const first = children?.[0]
    if (first?.type !== 'text' || !/^\[[ xX]\]\s/.test(first.content)) return

    const checkbox = new Token('html_inline', '', 0)
    checkbox.content = `<input${first.content[1] === ' ' ? '' : ' checked=""'} disabled="" type="checkbox">`
    first.content = first.content.slice(3)
    children?.unshift(checkbox)
    item.attrJoin('class', 'task-list-item')
  })
}

/** How much of the text after `www.` is an address: not the punctuation of the sentence around it. */
function addressLength(text: string): number {
  const count = (within: string, mark: string) => within.split(mark).length
  let address = /^[\w-]+(?:\.[\w-]+)+(?:[/?#:][!-;=-~]{0,2000})?/.exec(text)?.[0] ?? ''
  address = address.replace(/(?:[?!.,:*_~'"]|&\w+;)+$/, '')
  while (address.endsWith(')') && count(address, ')') > count(address, '(')) {
    address = address.slice(0, -1)
  }
  return address.length
}
