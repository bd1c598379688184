import { useRef, useState } from 'react'
import type { Details } from '#app/editing/types.ts'
import { Field } from '../../shell/form.tsx'
import { Glyph } from '../glyph.tsx'
import { privately, upload } from '../upload.ts'

type Props = {
  details: Details
  onChange: (details: Partial<Details>) => void
  onUpload: (sending: Promise<void>) => void
}

export function CoverField({ details: { cover, coverAlt }, onChange, onUpload }: Props) {
  const chooser = useRef<HTMLInputElement>(null)
  const [progress, setProgress] = useState<number>()

  function choose(file: File | undefined) {
    if (!file) return
    setProgress(0)
    const sending = upload(file, setProgress).then((src) => onChange({ cover: src }))
    onUpload(sending.finally(() => setProgress(undefined)))
  }

  return (
    <>
      <div className="admin-field">
        Cover
        <button
          type="button"
          className="editor-cover"
          aria-label={cover ? `Replace the cover, ${cover}` : undefined}
          onClick={() => chooser.current?.click()}
          onDragOver={(event) => event.preventDefault()}
          onDrop={(event) => {
            event.preventDefault()
            choose(event.dataTransfer.files[0])
          }}
        >
          {/^\/media\/|^https?:/.test(cover) ? (
            <img src={privately(cover)} alt="" />
          ) : (
            <span>
              <Glyph name="Picture" />
              {cover || 'Add a cover'}
            </span>
          )}
        </button>
        {progress !== undefined && <progress aria-label="Adding the cover" value={progress} />}
        <input
          ref={chooser}
          type="file"
          accept="image/*"
          hidden
          onChange={({ target }) => {
            choose(target.files?.[0])
            target.value = ''
          }}
        />
      </div>
      {cover && (
        <>
          <Field
            label="What the cover shows"
            hint="For readers who cannot see it."
            dir="auto"
            value={coverAlt}
            onChange={({ target }) => onChange({ coverAlt: target.value })}
          />
          <button
            type="button"
            className="admin-button"
            onClick={() => onChange({ cover: '', coverAlt: '' })}
          >
            Remove the cover
          </button>
        </>
      )}
    </>
  )
}
