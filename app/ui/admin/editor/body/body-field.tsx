import { Compartment, EditorState } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { type RefObject, useEffectEvent, useLayoutEffect, useRef } from 'react'
import { extensions } from './extensions.ts'
import { withEndsOf, withPlainEnds } from './line-ends.ts'

type Props = {
  view: RefObject<EditorView | null>
  /** Exact, with whatever line ends it has. */
  body: string
  eol: string
  isLocked: boolean
  onChange: (body: string) => void
  onFiles: (files: File[], at: number) => void
}

const locking = new Compartment()

export function BodyField({ view, body, eol, isLocked, onChange, onFiles }: Props) {
  const parent = useRef<HTMLDivElement>(null)
  const shown = useRef(body)
  const addFiles = useEffectEvent(onFiles)
  const report = useEffectEvent((edited: string) => {
    if (edited === withPlainEnds(shown.current)) return
    shown.current = withEndsOf(shown.current, edited, eol)
    onChange(shown.current)
  })

  useLayoutEffect(() => {
    const made = new EditorView({
      parent: parent.current ?? undefined,
      doc: shown.current,
      extensions: [
        extensions((files, at) => addFiles(files, at)),
        locking.of([]),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) report(state.doc.toString())
        }),
      ],
    })
    view.current = made
    return () => made.destroy()
  }, [view])

  useLayoutEffect(() => {
    view.current?.dispatch({ effects: locking.reconfigure(EditorState.readOnly.of(isLocked)) })
  }, [view, isLocked])

  // A restored version, say. What is typed here comes back as the text that is shown already.
  useLayoutEffect(() => {
    if (body === shown.current) return
    shown.current = body
    view.current?.dispatch({
      changes: { from: 0, to: view.current.state.doc.length, insert: body },
    })
  }, [view, body])

  return <div ref={parent} className="editor-body" />
}
