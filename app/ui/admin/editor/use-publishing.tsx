import { type ReactNode, useRef, useState } from 'react'
import { isSignedOut } from '#app/accounts/permissions.ts'
import type { OpenPost } from '#app/editing/types.ts'
import { formatMoment, ownZone } from '../posts/moment.ts'
import { messageOf } from '../shell/use-action.tsx'
import { Glyph } from './glyph.tsx'
import { Notice } from './notices.tsx'
import type { Sitting } from './sitting.ts'

/** Good news is about one text, and goes when that changes. */
type News = { isFault: boolean; content: ReactNode; about?: object }

/** Publishing, the uploads that it waits for, and the notice of how the last of them went. */
export function usePublishing(sitting: Sitting, onSignedOut: () => void) {
  const uploads = useRef<Promise<unknown>>(null)
  const [isBusy, setBusy] = useState(false)
  const [news, setNews] = useState<News | null>(null)

  function fail(error: unknown) {
    if (isSignedOut(error)) onSignedOut()
    else setNews({ isFault: true, content: messageOf(error) })
  }

  function watchUpload(sending: Promise<void>) {
    setNews(null)
    uploads.current = Promise.all([uploads.current, sending.catch(fail)])
  }

  async function publish() {
    if (isBusy) return
    setBusy(true)
    setNews(null)
    await uploads.current
    await sitting.publish().then((notes) => {
      const { post, text } = sitting.state
      setNews({ isFault: false, content: <Outcome post={post} notes={notes} />, about: text })
    }, fail)
    setBusy(false)
  }

  const dismiss = (
    <button
      type="button"
      className="editor-tool"
      aria-label="Dismiss"
      onClick={() => setNews(null)}
    >
      <Glyph name="Close" />
    </button>
  )
  const notice = news && (news.isFault || news.about === sitting.state.text) && (
    <Notice isFault={news.isFault} actions={dismiss}>
      {news.content}
    </Notice>
  )
  return { publish, isBusy, watchUpload, notice }
}

function Outcome({ post, notes }: { post: OpenPost; notes: string[] }) {
  const path = post.path ?? ''
  return (
    <>
      {post.status === 'scheduled' ? (
        `It will appear on ${formatMoment(post.publishedAt ?? '')}, ${ownZone()} time.`
      ) : (
        <>
          It is live at{' '}
          <a href={path} data-native>
            {decodeURI(path)}
          </a>
          .
        </>
      )}
      {notes.slice(0, 5).map((note) => (
        <small key={note}>{note}</small>
      ))}
    </>
  )
}
