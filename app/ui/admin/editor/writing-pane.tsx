import type { EditorView } from '@codemirror/view'
import { type UIEvent, useRef } from 'react'
import { BodyField } from './body/body-field.tsx'
import { insertFiles } from './body/insert-files.ts'
import type { Sitting } from './sitting.ts'
import { Toolbar } from './toolbar.tsx'

type Props = {
  sitting: Sitting
  title: string
  /** Given each upload, which may fail. */
  onUpload: (sending: Promise<void>) => void
  onScroll: (event: UIEvent<HTMLElement>) => void
}

export function WritingPane({ sitting, title, onUpload, onScroll }: Props) {
  const view = useRef<EditorView>(null)
  const { post, text } = sitting.state
  const isLocked = post.lock !== null || post.status === 'bin'
  const addFiles = (files: File[], at: number) => {
    if (view.current && files.length > 0) onUpload(insertFiles(view.current, files, at))
  }
  return (
    <div className="editor-writing">
      {!isLocked && <Toolbar view={view} onFiles={addFiles} />}
      <div className="editor-sheet" onScroll={onScroll}>
        {/* The styles draw the text a second time, unseen, to give the field its height. */}
        <div className="editor-title" data-text={title}>
          <textarea
            aria-label="Title"
            placeholder="Title"
            dir="auto"
            rows={1}
            value={title}
            readOnly={isLocked}
            // biome-ignore lint/a11y/noAutofocus: a new post is opened in order to type here
            autoFocus={post.id === null}
            onChange={({ target }) => sitting.describe({ title: target.value.replace(/\n/g, ' ') })}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' || event.nativeEvent.isComposing) return
              event.preventDefault()
              view.current?.focus()
            }}
          />
        </div>
        <BodyField
          view={view}
          body={text.body}
          eol={/\r\n?|\n/.exec(text.head || text.body)?.[0] ?? '\n'}
          isLocked={isLocked}
          onChange={(body) => sitting.write(body)}
          onFiles={addFiles}
        />
      </div>
    </div>
  )
}
