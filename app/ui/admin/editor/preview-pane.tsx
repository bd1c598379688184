import { type MouseEvent, memo, type RefObject, useEffect, useState } from 'react'
import { createPortal } from 'react-dom'
import { embedHosts } from '#app/content/embed-hosts.ts'
import type { Preview } from '#app/editing/types.ts'
import type { FullPost, PublicSite } from '#app/posts/types.ts'
import { useSite } from '../../shell/site.ts'
import stylesheet from '../../styles/index.css?url'
import { messageOf } from '../shell/use-action.tsx'
import { Pacer } from './pacer.ts'
import { AsPublished } from './shared-preview.tsx'
import type { Sitting } from './sitting.ts'

type Props = { sitting: Sitting; frame: RefObject<HTMLIFrameElement | null> }

/**
 * The readers' own view, drawn into a frame that has the site's styles. Its policy allows no script,
 * so nothing in a post can run, whatever the sanitiser might miss.
 */
export const PreviewPane = memo(function PreviewPane({ sitting, frame }: Props) {
  const site = useSite()
  const [page] = useState(() => emptyPage(site))
  const [body, setBody] = useState<HTMLElement>()
  const { preview, fault } = usePreview(sitting)
  const notes = fault ? [fault] : (preview?.notes ?? [])
  return (
    <section className="editor-preview" aria-label="The page as readers will see it">
      <iframe
        ref={frame}
        title="Preview"
        srcDoc={page}
        hidden={!preview}
        onLoad={({ currentTarget }) => readyBody(currentTarget.contentDocument).then(setBody)}
      />
      {!preview && <p className="admin-empty">The page appears here as you write.</p>}
      {body && preview && createPortal(<Page post={preview.post} />, body)}
      {notes.length > 0 && (
        <ul className="editor-notes">
          {notes.slice(0, 4).map((note) => (
            <li key={note}>{note}</li>
          ))}
          {notes.length > 4 && <li>And {notes.length - 4} more.</li>}
        </ul>
      )}
    </section>
  )
})

const Page = ({ post }: { post: FullPost }) => (
  <main aria-label="Preview" onClickCapture={followElsewhere}>
    <AsPublished post={post} />
  </main>
)

/** No link may take the frame away from the preview. */
function followElsewhere(event: MouseEvent<HTMLElement>): void {
  const href = (event.target as Element).closest('a')?.getAttribute('href')
  if (!href) return
  event.preventDefault()
  if (!href.startsWith('#')) open(href, '_blank', 'noopener')
  else event.currentTarget.ownerDocument.getElementById(href.slice(1))?.scrollIntoView()
}

// A sandbox would also stop a post's embeds, and in Safari the listeners that this page adds.
const POLICY = [
  "script-src 'none'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  `frame-src ${embedHosts.map((host) => `https://${host}`).join(' ')}`,
].join('; ')

function emptyPage({ css }: PublicSite): string {
  const page = document.implementation.createHTMLDocument('Preview')
  const policy = { httpEquiv: 'content-security-policy', content: POLICY }
  page.head.append(Object.assign(page.createElement('meta'), policy))
  // The language, the theme, the face and the accent.
  for (const { name, value } of document.documentElement.attributes) {
    page.documentElement.setAttribute(name, value)
  }
  for (const href of css ? [stylesheet, css] : [stylesheet]) {
    page.head.append(Object.assign(page.createElement('link'), { rel: 'stylesheet', href }))
  }
  return `<!doctype html>${page.documentElement.outerHTML}`
}

/** The site's faces are not used if they come later than the text. */
async function readyBody(page: Document | null): Promise<HTMLElement | undefined> {
  const faces = page?.documentElement.dataset.font === 'sans' ? [] : [...(page?.fonts ?? [])]
  await Promise.allSettled(faces.map((face) => face.display === 'optional' && face.load()))
  return page?.body
}

/** Follows the text with one request at a time. The last good page stays while the text has a fault. */
function usePreview(sitting: Sitting): { preview?: Preview; fault?: string } {
  const [shown, setShown] = useState<{ preview?: Preview; fault?: string }>({})
  useEffect(() => {
    let asked: object | undefined
    let isAsking = false
    const pacer = new Pacer(ask, 300, 2000)

    async function ask() {
      const { text, post } = sitting.state
      if (isAsking || text === asked) return
      const { head, body, details, changes } = text
      if (!body.trim() && !(changes.title ?? details.title).trim()) return setShown({})
      asked = text
      isAsking = true
      await sitting.api.preview({ id: post.id, head, body, changes }).then(
        (preview) => setShown({ preview }),
        (error) => {
          // The next change of any kind, such as a save that gets through, asks again.
          asked = undefined
          setShown(({ preview }) => ({ preview, fault: messageOf(error) }))
        },
      )
      isAsking = false
      if (sitting.state.text !== text) pacer.nudge()
    }

    ask()
    const unsubscribe = sitting.subscribe(() => pacer.nudge())
    return () => {
      unsubscribe()
      pacer.stop()
    }
  }, [sitting])
  return shown
}
