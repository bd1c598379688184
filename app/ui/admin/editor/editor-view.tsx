import { type UIEvent, useEffect, useRef, useState } from 'react'
import type { OpenPost } from '#app/editing/types.ts'
import { warmProseFonts } from '../../shell/fonts.ts'
import { useSite } from '../../shell/site.ts'
import { useAccount } from '../shell/account.ts'
import { SignInForm } from '../sign-in/sign-in-form.tsx'
import type { EditorApi } from './api.ts'
import { DetailsPanel } from './details/details-panel.tsx'
import { PostActions } from './details/post-actions.tsx'
import { Dialog } from './dialog.tsx'
import { FrontMatterDialog } from './front-matter-dialog.tsx'
import { Notice, NoticeButton, StandingNotice } from './notices.tsx'
import { PreviewPane } from './preview-pane.tsx'
import sheet from './styles/index.css?url'
import { TopBar } from './top-bar.tsx'
import { usePublishing } from './use-publishing.tsx'
import { useSitting } from './use-sitting.ts'
import { ConflictDialog, HistoryDialog } from './versions.tsx'
import { WritingPane } from './writing-pane.tsx'

type DialogName = 'history' | 'front matter' | 'conflict' | 'sign in'

/** As in the styles: from here the text and its page stand side by side. */
const isWide = () => matchMedia('(width >= 64rem)').matches

export function EditorView({ post: opened, api }: { post: OpenPost; api: EditorApi }) {
  const site = useSite()
  const account = useAccount()
  const { sitting, details, ...state } = useSitting(opened, api)
  const { post, trouble } = state
  const [dialog, setDialog] = useState<DialogName | null>(null)
  const hasText = post.lock !== 'generated' && post.lock !== 'unseeded'
  const [isPreviewing, setPreviewing] = useState(() => hasText && isWide())
  const [isDescribing, setDescribing] = useState(false)
  const { publish, isBusy, watchUpload, notice } = usePublishing(sitting, () =>
    setDialog('sign in'),
  )
  const frame = useRef<HTMLIFrameElement>(null)
  const detailsButton = useRef<HTMLButtonElement>(null)

  const isSignedOut = trouble?.kind === 'signed-out'
  const conflictId = post.lock ? undefined : post.conflict?.versionId
  useEffect(() => {
    if (isSignedOut) setDialog('sign in')
    else if (conflictId) setDialog('conflict')
  }, [isSignedOut, conflictId])

  useEffect(warmProseFonts, [])

  function scrollAlong({ currentTarget: text }: UIEvent<HTMLElement>) {
    const page = frame.current?.contentDocument?.scrollingElement
    const share = text.scrollTop / (text.scrollHeight - text.clientHeight || 1)
    page?.scrollTo({ top: share * (page.scrollHeight - page.clientHeight) })
  }

  function togglePreview() {
    const wasCovered = isDescribing && !isWide()
    setPreviewing(wasCovered || !isPreviewing)
    if (wasCovered) setDescribing(false)
  }

  const close = () => setDialog(null)
  const isLater = Date.parse(details.date) > Date.now()
  return (
    <main id="folio-content" className="editor" tabIndex={-1}>
      <link rel="stylesheet" href={sheet} precedence="admin" />
      <title>{`${details.title || 'New post'} · ${site.title}`}</title>
      <h1>Editor</h1>
      <TopBar
        state={state}
        preview={{ isOn: isPreviewing, toggle: togglePreview }}
        details={{
          isOn: isDescribing,
          toggle: () => setDescribing(!isDescribing),
          ref: detailsButton,
        }}
        action={post.lock || post.status === 'bin' ? null : isLater ? 'Schedule' : 'Publish'}
        isBusy={isBusy}
        onAction={publish}
      />
      <StandingNotice sitting={sitting} />
      {conflictId && (
        <Notice actions={<NoticeButton name="Compare" onClick={() => setDialog('conflict')} />}>
          This post was also changed {post.conflict?.isFromFolder ? 'in its file' : 'elsewhere'}.
        </Notice>
      )}
      {trouble && (
        <Notice
          isFault={trouble.kind !== 'offline' || !state.isKept}
          actions={
            isSignedOut && (
              <NoticeButton name="Sign in again" onClick={() => setDialog('sign in')} />
            )
          }
        >
          {trouble.kind === 'offline' ? 'The site cannot be reached.' : trouble.message}{' '}
          {state.isKept
            ? 'Your text is kept in this browser.'
            : 'Keep this tab open, or copy your text.'}
        </Notice>
      )}
      {notice}

      <div className="editor-panes">
        <WritingPane
          sitting={sitting}
          title={details.title}
          onUpload={watchUpload}
          onScroll={scrollAlong}
        />
        {isPreviewing && <PreviewPane sitting={sitting} frame={frame} />}
        {isDescribing && (
          <DetailsPanel
            post={post}
            details={details}
            onChange={(changes) => sitting.describe(changes)}
            onUpload={watchUpload}
            onClose={() => {
              setDescribing(false)
              detailsButton.current?.focus()
            }}
          >
            <PostActions sitting={sitting} onOpen={setDialog} />
          </DetailsPanel>
        )}
      </div>

      {dialog === 'history' && <HistoryDialog sitting={sitting} onClose={close} />}
      {dialog === 'front matter' && <FrontMatterDialog sitting={sitting} onClose={close} />}
      {dialog === 'conflict' && post.conflict && (
        <ConflictDialog
          key={conflictId}
          sitting={sitting}
          conflict={post.conflict}
          onClose={close}
        />
      )}
      {dialog === 'sign in' && (
        <Dialog title="Sign in to go on" onClose={close}>
          <p className="admin-hint">Your text is still here, and is saved as soon as you do.</p>
          <SignInForm email={account.email} onSignedIn={() => sitting.saveQuietly().then(close)} />
        </Dialog>
      )}
    </main>
  )
}
