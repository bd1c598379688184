import { useEffect, useState } from 'react'
import type { Conflict, VersionEntry } from '#app/editing/types.ts'
import { formatMoment } from '../posts/moment.ts'
import { messageOf, useAction } from '../shell/use-action.tsx'
import { Dialog } from './dialog.tsx'
import { Difference } from './difference.tsx'
import type { Sitting } from './sitting.ts'

type Props = { sitting: Sitting; onClose: () => void }

/** What `ask` gives for the post, once its text is saved. */
function useAnswer<Answer, Key>(
  sitting: Sitting,
  ask: (sitting: Sitting, id: number, key: Key) => Promise<Answer>,
  key: Key,
) {
  const [state, setState] = useState<{ answer?: Answer; fault?: string }>({})
  useEffect(() => {
    sitting
      .saveQuietly()
      .then(() => ask(sitting, sitting.state.post.id as number, key))
      .then(
        (answer) => setState({ answer }),
        (error) => setState({ fault: messageOf(error) }),
      )
  }, [sitting, ask, key])
  const fault = state.fault && (
    <p className="admin-notice" role="alert">
      {state.fault}
    </p>
  )
  return { answer: state.answer, fault }
}

const compare = ({ api }: Sitting, id: number, versionId: number | null) =>
  api.compare({ id, versionId })
const list = ({ api }: Sitting, id: number) => api.versions(id)

function Compared({
  sitting,
  versionId,
  name,
}: {
  sitting: Sitting
  versionId: number | null
  name: string
}) {
  const { answer, fault } = useAnswer(sitting, compare, versionId)
  return answer ? (
    <Difference texts={answer} name={name} />
  ) : (
    fault || <div className="editor-difference" />
  )
}

export function ConflictDialog({ sitting, conflict, onClose }: Props & { conflict: Conflict }) {
  const { run, outcome } = useAction()
  const { versionId, isFromFolder } = conflict
  const choose = (way: 'settle' | 'restore') => () =>
    run(() => sitting.act((id) => sitting.api[way]({ id, versionId })))
  return (
    <Dialog title="This post has two texts" isWide onClose={onClose}>
      <p className="admin-hint">
        {isFromFolder
          ? 'Its file changed after the post moved to the editor.'
          : 'It was also changed in another tab, or by somebody else.'}{' '}
        Both texts are kept, whichever you go on with.
      </p>
      <Compared
        sitting={sitting}
        versionId={versionId}
        name={isFromFolder ? 'In the file' : 'The other text'}
      />
      {outcome}
      <div className="admin-row">
        <button type="button" className="admin-button" onClick={choose('restore')}>
          {isFromFolder ? "Use the file's text" : 'Use the other text'}
        </button>
        <button type="button" className="admin-button primary" onClick={choose('settle')}>
          Keep mine
        </button>
      </div>
    </Dialog>
  )
}

type Choice = { id: number | null; name: string; detail: string }

const choiceOf = ({ id, savedAt, by, isConflict }: VersionEntry): Choice => ({
  id,
  name: formatMoment(savedAt),
  detail: isConflict ? `${by}, in conflict` : by,
})

export function HistoryDialog({ sitting, onClose }: Props) {
  const { answer, fault } = useAnswer(sitting, list, null)
  const { run, outcome } = useAction()
  const [place, setPlace] = useState(0)
  const { hasChanges, publishedAt, lock, status } = sitting.state.post
  const out = {
    id: null,
    name: 'Before these changes',
    detail: status === 'published' ? 'What readers see' : '',
  }
  const choices = answer
    ? [...(hasChanges && publishedAt ? [out] : []), ...answer.map(choiceOf)]
    : []
  const chosen = choices[place]
  const restore = (versionId: number | null) =>
    run(() => sitting.act((id) => sitting.api.restore({ id, versionId })).then(onClose))

  return (
    <Dialog title="History" isWide onClose={onClose}>
      {fault}
      {answer && !chosen && <p className="admin-empty">This post has no earlier text yet.</p>}
      {chosen && (
        <>
          <div className="editor-history">
            <ol aria-label="Versions">
              {choices.map(({ id, name, detail }, index) => (
                <li key={id}>
                  <button
                    type="button"
                    aria-pressed={index === place}
                    onClick={() => setPlace(index)}
                  >
                    {name} <small>{detail}</small>
                  </button>
                </li>
              ))}
            </ol>
            <Compared key={chosen.id} sitting={sitting} versionId={chosen.id} name={chosen.name} />
          </div>
          {outcome}
          <div className="admin-row">
            <button
              type="button"
              className="admin-button primary"
              disabled={lock !== null}
              onClick={() => restore(chosen.id)}
            >
              Restore this version
            </button>
          </div>
        </>
      )}
    </Dialog>
  )
}
