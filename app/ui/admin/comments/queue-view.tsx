import { useRouter } from '@tanstack/react-router'
import { useEffect, useRef, useState } from 'react'
import type { CommentStatus, Queue, Verdict } from '#app/comments/types.ts'
import { counted } from '#app/content/plural.ts'
import { toQuery } from '../../query.ts'
import { useSite } from '../../shell/site.ts'
import { PageHeader } from '../shell/page-header.tsx'
import { useAction } from '../shell/use-action.tsx'
import { FeedSection } from './feed-section.tsx'
import sheet from './queue.css?url'
import { QueueEntry } from './queue-entry.tsx'
import { tabs, VerdictButtons } from './verdicts.tsx'

type Props = {
  queue: Queue
  /** These two give the verdicts that would undo them. */
  moderate: (verdicts: Verdict[]) => Promise<Verdict[]>
  reply: (id: number, comment: string) => Promise<Verdict[]>
  renewFeed: () => Promise<void>
}

type Deed = { text: string; undo?: Verdict[] }

const pathOf = (status: CommentStatus, page = 1) =>
  `/admin/comments${toQuery({
    status: status === 'waiting' ? undefined : status,
    page: page > 1 ? page : undefined,
  })}`

export function QueueView({ queue, moderate, reply, renewFeed }: Props) {
  const { status, comments, page, pageCount, counts } = queue
  const router = useRouter()
  const { run, outcome } = useAction()
  const [ticked, setTicked] = useState<number[]>([])
  const [deed, setDeed] = useState<Deed>()
  const selected = comments.map(({ id }) => id).filter((id) => ticked.includes(id))

  async function finish(done: Deed) {
    await router.invalidate()
    setDeed(done)
  }

  const judge = (ids: number[], verdict: CommentStatus) =>
    run(async () => {
      const undo = await moderate(ids.map((id) => ({ id, status: verdict })))
      const alike = undo.filter(({ id }) => !ids.includes(id)).length
      const also = alike > 0 ? `, and deleted ${alike} of the same kind` : ''
      setTicked(ticked.filter((id) => !ids.includes(id)))
      await finish({
        text: `${tabs[verdict].done} ${counted(ids.length, 'comment')}${also}.`,
        undo,
      })
    })

  const undo = (verdicts: Verdict[]) =>
    run(() => moderate(verdicts).then(() => finish({ text: 'Undone.' })))

  return (
    <>
      <link rel="stylesheet" href={sheet} precedence="admin" />
      <PageHeader title="Comments" />
      {!useSite().comments && (
        <p className="admin-notice">
          Comments are off, so readers neither see nor write any. To turn them on, put{' '}
          <code>comments: true</code> in site.yml.
        </p>
      )}
      <nav className="admin-tabs queue-tabs" aria-label="Kinds">
        {(Object.keys(tabs) as CommentStatus[]).map((each) => (
          <a key={each} href={pathOf(each)} aria-current={each === status ? 'page' : undefined}>
            {tabs[each].label} <span>{(counts[each] ?? 0).toLocaleString('en')}</span>
          </a>
        ))}
      </nav>
      {comments.length === 0 ? (
        <p className="admin-empty">{tabs[status].empty}</p>
      ) : (
        <>
          <div className="admin-row queue-bulk">
            <label>
              <input
                type="checkbox"
                aria-label="Select all"
                checked={selected.length === comments.length}
                onChange={({ target }) =>
                  setTicked(target.checked ? comments.map(({ id }) => id) : [])
                }
              />
              All
            </label>
            {selected.length > 0 && (
              <VerdictButtons
                status={status}
                count={selected.length}
                judge={(verdict) => judge(selected, verdict)}
              />
            )}
          </div>
          <ul className="admin-list">
            {comments.map((comment) => (
              <QueueEntry
                key={comment.id}
                comment={comment}
                status={status}
                isSelected={selected.includes(comment.id)}
                select={(isOn) =>
                  setTicked([
                    ...selected.filter((id) => id !== comment.id),
                    ...(isOn ? [comment.id] : []),
                  ])
                }
                judge={(verdict) => judge([comment.id], verdict)}
                reply={async (text) =>
                  finish({ text: 'Your reply is published.', undo: await reply(comment.id, text) })
                }
              />
            ))}
          </ul>
        </>
      )}
      {pageCount > 1 && (
        <nav className="admin-row queue-pages" aria-label="Pagination">
          {page > 1 && (
            <a className="admin-button" href={pathOf(status, page - 1)}>
              Newer
            </a>
          )}
          <span className="admin-hint">
            Page {page} of {pageCount}
          </span>
          {page < pageCount && (
            <a className="admin-button" href={pathOf(status, page + 1)}>
              Older
            </a>
          )}
        </nav>
      )}
      <FeedSection url={queue.feedUrl} renew={renewFeed} />
      <div className="queue-news">{outcome || (deed && <LastDeed deed={deed} undo={undo} />)}</div>
    </>
  )
}

function LastDeed({ deed, undo }: { deed: Deed; undo: (verdicts: Verdict[]) => void }) {
  const notice = useRef<HTMLParagraphElement>(null)
  const verdicts = deed.undo
  // The button that was pressed has left the page with its comment.
  useEffect(() => {
    if (deed && document.activeElement === document.body) {
      notice.current?.focus({ preventScroll: true })
    }
  }, [deed])
  return (
    <p ref={notice} className="admin-notice admin-row" role="status" tabIndex={-1}>
      {deed.text}
      {verdicts && (
        <button type="button" className="admin-button" onClick={() => undo(verdicts)}>
          Undo
        </button>
      )}
    </p>
  )
}
