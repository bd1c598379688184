import type { Ref } from 'react'
import { statusNames } from '../posts/moment.ts'
import { Glyph } from './glyph.tsx'
import type { SittingState } from './sitting.ts'

type Toggle = { isOn: boolean; toggle: () => void; ref?: Ref<HTMLButtonElement> }

type Props = {
  state: SittingState
  preview: Toggle
  details: Toggle
  /** The main button's name. There is none for a post that cannot be changed. */
  action: string | null
  isBusy: boolean
  onAction: () => void
}

function savingOf({ post, isSaved, isKept, trouble }: SittingState): string {
  if (trouble) return trouble.kind === 'offline' && isKept ? 'Offline, kept here' : 'Not saved'
  if (!isSaved) return 'Saving…'
  if (!post.hasChanges) return ''
  return post.status === 'published' || post.status === 'scheduled'
    ? 'Saved, not yet live'
    : 'Saved'
}

export function TopBar({ state, preview, details, action, isBusy, onAction }: Props) {
  const { id, status, path } = state.post
  return (
    <div className="editor-bar">
      <a className="editor-back" href="/admin" aria-label="Posts">
        <Glyph name="Back" />
        <span>Posts</span>
      </a>
      <p className="editor-state">
        {status === 'published' && path ? (
          <a href={path} data-native>
            {statusNames[status]}
          </a>
        ) : (
          <span>{id === null ? 'New' : statusNames[status]}</span>
        )}
        <span data-trouble={state.trouble?.kind}>{savingOf(state)}</span>
      </p>
      <ToggleButton name="Preview" {...preview} />
      <ToggleButton name="Details" {...details} />
      {action && (
        <button
          type="button"
          className="admin-button primary"
          aria-busy={isBusy}
          onClick={onAction}
        >
          {action}
        </button>
      )}
    </div>
  )
}

const ToggleButton = ({ name, isOn, toggle, ref }: Toggle & { name: 'Preview' | 'Details' }) => (
  <button
    ref={ref}
    type="button"
    className="editor-tool"
    aria-label={name}
    aria-pressed={isOn}
    onClick={toggle}
  >
    <Glyph name={name} />
    <span>{name}</span>
  </button>
)
