import { StateEffect, StateField } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view'
import { upload } from '../upload.ts'

/** Holds a file's place in the text while it is sent. It is no part of the text, so it is never saved. */
class Placeholder extends WidgetType {
  readonly bar = document.createElement('progress')

  constructor(private readonly name: string) {
    super()
  }

  toDOM(): HTMLElement {
    const label = Object.assign(document.createElement('label'), { className: 'editor-sending' })
    label.append(`Adding ${this.name}`, this.bar)
    return label
  }
}

const hold = StateEffect.define<{ widget: Placeholder; at: number }>()
const release = StateEffect.define<Placeholder>()

const decorationsOf = (places: Map<Placeholder, number>): DecorationSet =>
  Decoration.set(
    [...places].map(([widget, at]) => Decoration.widget({ widget, side: -1 }).range(at)),
    true,
  )

export const placeholders = StateField.define<Map<Placeholder, number>>({
  create: () => new Map(),
  update(before, { changes, effects }) {
    const places = new Map([...before].map(([widget, at]) => [widget, changes.mapPos(at, -1)]))
    for (const effect of effects) {
      if (effect.is(hold)) places.set(effect.value.widget, effect.value.at)
      if (effect.is(release)) places.delete(effect.value)
    }
    return places
  },
  provide: (field) => EditorView.decorations.from(field, decorationsOf),
})

/** Sends files and names them in the text, in their order. Those that are refused are told last. */
export async function insertFiles(view: EditorView, files: File[], at: number): Promise<void> {
  const widget = new Placeholder(files.map(({ name }) => name).join(', '))
  view.dispatch({ effects: hold.of({ widget, at }) })
  const marks: string[] = []
  const faults: string[] = []
  for (const [done, file] of files.entries()) {
    const show = (share: number) => {
      widget.bar.value = (done + share) / files.length
    }
    await upload(file, show).then(
      (src) => marks.push(markFor(file, src)),
      (error: Error) => faults.push(error.message),
    )
  }

  const from = view.state.field(placeholders).get(widget) ?? 0
  const insert = marks.length > 0 ? asParagraphs(view, from, marks) : ''
  const changes = view.state.changes({ from, insert })
  view.dispatch({
    changes,
    selection: view.state.selection.map(changes, 1),
    effects: release.of(widget),
  })
  if (faults.length > 0) throw new Error([...new Set(faults)].join(' '))
}

function markFor({ name, type }: File, src: string): string {
  const plain = name.replace(/[[\]\\*_`<$]+/g, ' ')
  if (/^image\/(?!hei|tiff)/.test(type)) return `![${plain.replace(/\.\w+$/, '').trim()}](${src})`
  const [player] = /^(?:video|audio)/.exec(type) ?? []
  return player ? `<${player} controls src="${src}"></${player}>` : `[${plain}](${src})`
}

function asParagraphs({ state }: EditorView, at: number, marks: string[]): string {
  const gap = (beside: RegExpExecArray | null) => '\n'.repeat(2 - (beside?.[0].length ?? 0))
  const before = at === 0 ? '' : gap(/\n*$/.exec(state.sliceDoc(Math.max(0, at - 2), at)))
  return before + marks.join('\n\n') + gap(/^\n*/.exec(state.sliceDoc(at, at + 2)))
}
