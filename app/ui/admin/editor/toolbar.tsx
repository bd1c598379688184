import type { EditorView } from '@codemirror/view'
import { type KeyboardEvent, type RefObject, useRef, useState } from 'react'
import { formats } from './body/commands.ts'
import { Glyph } from './glyph.tsx'

type Props = { view: RefObject<EditorView | null>; onFiles: (files: File[], at: number) => void }

const keysOf = (key: string) =>
  key
    .replace('Mod', /Mac|iP/.test(navigator.userAgent) ? '⌘' : 'Ctrl')
    .replace(/.$/, (last) => last.toUpperCase())
    .replaceAll('-', '+')

/** One stop for Tab. The arrows move within it. */
export function Toolbar({ view, onFiles }: Props) {
  const chooser = useRef<HTMLInputElement>(null)
  const [current, setCurrent] = useState(0)
  const tools = [
    ...formats.map(({ name, key, run }) => ({
      name,
      hint: `${name} (${keysOf(key)})`,
      use() {
        if (view.current) run(view.current)
        view.current?.focus()
      },
    })),
    { name: 'Picture', hint: 'A picture or a file', use: () => chooser.current?.click() } as const,
  ]

  function move({ key, currentTarget }: KeyboardEvent) {
    const to = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }[key]
    if (to !== undefined)
      [...currentTarget.querySelectorAll('button')].at(to % tools.length)?.focus()
  }

  return (
    <div className="editor-toolbar" role="toolbar" aria-label="Formatting" onKeyDown={move}>
      {tools.map(({ name, hint, use }, index) => (
        <button
          key={name}
          type="button"
          aria-label={name}
          title={hint}
          tabIndex={index === current ? 0 : -1}
          onFocus={() => setCurrent(index)}
          // The text keeps the focus, and a phone its keyboard.
          onMouseDown={(event) => event.preventDefault()}
          onClick={use}
        >
          <Glyph name={name} />
        </button>
      ))}
      <input
        ref={chooser}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])], view.current?.state.selection.main.to ?? 0)
          target.value = ''
          view.current?.focus()
        }}
      />
    </div>
  )
}
