import { useRouter } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { useAction } from '../shell/use-action.tsx'
import type { Sitting } from './sitting.ts'

type NoticeProps = { isFault?: boolean; actions?: ReactNode; children: ReactNode }

export const Notice = ({ isFault, actions, children }: NoticeProps) => (
  <div className="editor-notice" role={isFault ? 'alert' : 'status'}>
    <div>{children}</div>
    {actions}
  </div>
)

export const NoticeButton = ({ name, onClick }: { name: string; onClick: () => void }) => (
  <button type="button" className="admin-button" onClick={onClick}>
    {name}
  </button>
)

const locks = {
  generated: 'This is a generated post, so it has no text to change.',
  unseeded:
    'This post was stored by Folio 1.0, which did not keep its Markdown. Seed its folder once more to edit it here.',
}

/** Why the text cannot be changed as things stand, and the way out. */
export function StandingNotice({ sitting }: { sitting: Sitting }) {
  const router = useRouter()
  const { run, outcome } = useAction()
  const { api } = sitting
  const { id, lock, status, source } = sitting.state.post
  const button = (name: string, work: () => Promise<unknown>) => (
    <NoticeButton name={name} onClick={() => run(work)} />
  )
  async function deleteForGood() {
    if (!confirm('Delete this post and all its versions? This cannot be undone.')) return
    await api.delete(id as number)
    router.history.replace('/admin?status=bin')
  }

  if (lock && lock !== 'folder') return <Notice>{locks[lock]}</Notice>
  if (status === 'bin') {
    const actions = (
      <>
        {button('Restore', () => sitting.act((id) => api.move(id, 'draft')))}
        {!source && button('Delete for good', deleteForGood)}
        {outcome}
      </>
    )
    return (
      <Notice actions={actions}>
        {lock ? 'A seed withdrew this post, as its file is gone.' : 'This post is in the bin.'}{' '}
        Readers cannot see it.
      </Notice>
    )
  }
  if (!lock) return null
  const takeOver = (
    <>
      {button('Edit here', () => sitting.act(api.takeOver))}
      {outcome}
    </>
  )
  return (
    <Notice actions={takeOver}>
      This post comes from <code>{source ?? 'the folder'}</code>. Once you edit it here, seeds leave
      it alone.
    </Notice>
  )
}
