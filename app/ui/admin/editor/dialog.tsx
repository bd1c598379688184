import { type ReactNode, useId } from 'react'
import { Glyph } from './glyph.tsx'

type Props = { title: string; isWide?: boolean; onClose: () => void; children: ReactNode }

function show(dialog: HTMLDialogElement | null) {
  dialog?.showModal()
  // It may open under somebody's typing, which must not press a button.
  dialog?.querySelector('h2')?.focus()
}

/** Open for as long as it is rendered. */
export function Dialog({ title, isWide, onClose, children }: Props) {
  const id = useId()
  return (
    <dialog
      ref={show}
      className={`admin-dialog editor-dialog${isWide ? ' wide' : ''}`}
      aria-labelledby={id}
      onClose={onClose}
    >
      <div className="editor-heading">
        <h2 id={id} tabIndex={-1}>
          {title}
        </h2>
        <button
          type="button"
          className="editor-tool"
          aria-label="Close"
          onClick={({ currentTarget }) => currentTarget.closest('dialog')?.close()}
        >
          <Glyph name="Close" />
        </button>
      </div>
      {children}
    </dialog>
  )
}
