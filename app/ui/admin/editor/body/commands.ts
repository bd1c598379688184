import { EditorSelection, type Line, type StateCommand } from '@codemirror/state'

const typed = { scrollIntoView: true, userEvent: 'input' }

/** Puts a mark round the selection or the word at the cursor, or takes it away. */
export const wrapIn =
  (mark: string): StateCommand =>
  ({ state, dispatch }) => {
    const change = state.changeByRange((range) => {
      const chosen = (range.empty && state.wordAt(range.head)) || range
      const text = state.sliceDoc(chosen.from, chosen.to)
      // Markdown takes no mark beside a space.
      const from = chosen.from + (text.trim() ? text.length - text.trimStart().length : 0)
      const to = from + text.trim().length
      const size = mark.length
      const run = Math.min(
        runOf(mark, [...state.sliceDoc(Math.max(0, from - 3), from)].reverse().join('')),
        runOf(mark, state.sliceDoc(to, to + 3)),
      )
      // Of `*` marks, two are bold and an odd one is italic.
      if (size === 1 ? run % 2 === 1 : run >= size) {
        const changes = [
          { from: from - size, to: from },
          { from: to, to: to + size },
        ]
        return { changes, range: EditorSelection.range(from - size, to - size) }
      }
      const changes = [
        { from, insert: mark },
        { from: to, insert: mark },
      ]
      return { changes, range: EditorSelection.range(from + size, to + size) }
    })
    dispatch(state.update(change, typed))
    return true
  }

const runOf = (mark: string, text: string) =>
  `${text}\n`.split('').findIndex((at) => at !== mark[0])

const lineMark = /^(?:#{1,6}|>|[-*+]|\d+[.)]) +/

/** Begins each selected line with a mark in place of any other, or takes it away. */
export const beginWith =
  (markOf: (index: number) => string, own: RegExp): StateCommand =>
  ({ state, dispatch }) => {
    const { from, to } = state.selection.main
    const all: Line[] = []
    for (let at = state.doc.lineAt(from).number; at <= state.doc.lineAt(to).number; at++) {
      all.push(state.doc.line(at))
    }
    const lines = all.length > 1 ? all.filter(({ text }) => text.trim()) : all
    const isMarked = lines.every(({ text }) => own.test(text))
    const changes = state.changes(
      lines.map((line, index) => ({
        from: line.from,
        to: line.from + (lineMark.exec(line.text)?.[0].length ?? 0),
        insert: isMarked ? '' : markOf(index),
      })),
    )
    dispatch(state.update({ changes, selection: state.selection.map(changes, 1) }, typed))
    return true
  }

/** Leaves selected whichever half of the link is still to be typed. */
export const makeLink: StateCommand = ({ state, dispatch }) => {
  const { from, to } = state.selection.main
  const chosen = state.sliceDoc(from, to)
  const isAddress = /^https?:\/\/\S+$/.test(chosen)
  const [words, address] = isAddress ? ['link', chosen] : [chosen || 'link', 'https://']
  const start = from + (chosen && !isAddress ? words.length + 3 : 1)
  const selection = EditorSelection.range(
    start,
    start + (start > from + 1 ? address : words).length,
  )
  dispatch(
    state.update({ changes: { from, to, insert: `[${words}](${address})` }, selection }, typed),
  )
  return true
}

/** Within a line it is marked as `inline` does. Several lines, or an empty one, make a block. */
export const fenceWith =
  (fence: string, inline: StateCommand): StateCommand =>
  (target) => {
    const { state, dispatch } = target
    const { from, to } = state.selection.main
    const [first, last] = [state.doc.lineAt(from), state.doc.lineAt(to)]
    if (first.number === last.number && first.text.trim()) return inline(target)
    const changes = [
      { from: first.from, insert: `${fence}\n` },
      { from: last.to, insert: `\n${fence}` },
    ]
    const selection = EditorSelection.range(from + fence.length + 1, to + fence.length + 1)
    dispatch(state.update({ changes, selection }, typed))
    return true
  }

/** In the toolbar's order. `key` is in CodeMirror's notation. */
export const formats = [
  { name: 'Bold', key: 'Mod-b', run: wrapIn('**') },
  { name: 'Italic', key: 'Mod-i', run: wrapIn('*') },
  { name: 'Heading', key: 'Mod-Alt-2', run: beginWith(() => '## ', /^## /) },
  { name: 'Link', key: 'Mod-k', run: makeLink },
  { name: 'Quote', key: 'Mod-Shift-9', run: beginWith(() => '> ', /^> /) },
  { name: 'List', key: 'Mod-Shift-8', run: beginWith(() => '- ', /^[-*+] /) },
  { name: 'Numbers', key: 'Mod-Shift-7', run: beginWith((at) => `${at + 1}. `, /^\d+[.)] /) },
  { name: 'Code', key: 'Mod-e', run: fenceWith('```', wrapIn('`')) },
  { name: 'Formula', key: 'Mod-Shift-e', run: fenceWith('$$', wrapIn('$')) },
] as const
