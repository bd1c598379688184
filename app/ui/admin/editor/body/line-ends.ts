const lineEnds = /\r\n?|\n/g

export const withPlainEnds = (text: string) => text.replace(lineEnds, '\n')

/**
 * CodeMirror ends every line with `\n`. This gives an edited text the line ends that it had before,
 * and its new lines the end that `eol` names.
 */
export function withEndsOf(before: string, edited: string, eol: string): string {
  if (eol === '\n' && !before.includes('\r')) return edited
  const [old, ends] = [before.split(lineEnds), before.match(lineEnds) ?? []]
  const lines = edited.split('\n')
  const shared = Math.min(old.length, lines.length) - 1
  let top = 0
  while (top < shared && old[top] === lines[top]) top++
  let bottom = 0
  while (bottom < shared - top && old.at(-1 - bottom) === lines.at(-1 - bottom)) bottom++

  const endOf = (index: number) => {
    const fromLast = lines.length - 1 - index
    if (fromLast === 0) return ''
    if (index < top || old.length === lines.length) return ends[index]
    return fromLast <= bottom ? ends.at(-fromLast) : eol
  }
  return lines.map((line, index) => line + endOf(index)).join('')
}
