import { useId, useState } from 'react'
import { Glyph } from '../glyph.tsx'

type Props = { label: string; names: string[]; onChange: (names: string[]) => void }

/** Tags or authors. A comma, Enter or leaving the field ends a name. */
export function NamesField({ label, names, onChange }: Props) {
  const id = useId()
  const [typed, setTyped] = useState('')

  function type(text: string) {
    const parts = text.split(/[,，、]/)
    setTyped(parts.pop()?.trimStart() ?? '')
    const added = parts.map((name) => name.trim()).filter(Boolean)
    if (added.length > 0) onChange([...new Set([...names, ...added])])
  }

  return (
    <div className="admin-field">
      <label htmlFor={id}>{label}</label>
      <div className="admin-input editor-names">
        {[...new Set(names)].map((name) => (
          <span key={name} className="admin-badge">
            <bdi>{name}</bdi>
            <button
              type="button"
              aria-label={`Remove ${name}`}
              onClick={() => {
                onChange(names.filter((other) => other !== name))
                document.getElementById(id)?.focus()
              }}
            >
              <Glyph name="Close" />
            </button>
          </span>
        ))}
        <input
          id={id}
          dir="auto"
          enterKeyHint="enter"
          value={typed}
          onChange={({ target }) => type(target.value)}
          onBlur={() => type(`${typed},`)}
          onKeyDown={({ key, nativeEvent }) => {
            if (key === 'Enter' && !nativeEvent.isComposing) type(`${typed},`)
            if (key === 'Backspace' && !typed && names.length > 0) onChange(names.slice(0, -1))
          }}
        />
      </div>
    </div>
  )
}
