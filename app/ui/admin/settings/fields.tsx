import { useId, useRef } from 'react'
import { upload } from '../editor/upload.ts'
import { Field } from '../shell/form.tsx'
import { useAction } from '../shell/use-action.tsx'

type Props = { label: string; name: string; defaultValue: string }

// Each field starts afresh when its stored value changes, as it can through the text.

export const TextField = (props: Props & { hint?: string; dir?: string }) => (
  <Field key={props.defaultValue} {...props} />
)

export function Choice({ label, options, ...select }: Props & { options: Record<string, string> }) {
  const id = useId()
  return (
    <div className="admin-field">
      <label htmlFor={id}>{label}</label>
      <select id={id} key={select.defaultValue} {...select}>
        {Object.entries(options).map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
    </div>
  )
}

/** The name of a file, which an upload fills in. */
export function PictureField({ label, name, defaultValue }: Props) {
  const id = useId()
  const input = useRef<HTMLInputElement>(null)
  const fill = (value: string) => void Object.assign(input.current ?? {}, { value })
  const { run, outcome } = useAction()
  return (
    <div className="admin-field">
      <label htmlFor={id}>{label}</label>
      <div className="settings-picture">
        <input id={id} name={name} ref={input} key={defaultValue} defaultValue={defaultValue} />
        <label className="admin-button">
          Upload
          <input
            type="file"
            accept="image/*"
            aria-label={`Upload: ${label}`}
            onChange={({ target }) => {
              const [file] = target.files ?? []
              if (file) run(() => upload(file, () => {}).then(fill))
            }}
          />
        </label>
      </div>
      {outcome}
    </div>
  )
}
