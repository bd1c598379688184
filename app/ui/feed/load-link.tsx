import { type MouseEvent, useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react'
import { useSay } from '../shell/site.ts'
import { isPlainClick } from '../shell/use-link-navigation.ts'
import type { Edge } from './use-batches.ts'

/** How far below the window the link is when it loads by itself. */
const LEAD = '0px 0px 1400px 0px'

type Props = {
  edge: Edge
  href: string
  label: string
  rel: 'prev' | 'next'
  /** Called when the link had focus as it gave way to the posts that it loaded. */
  onFocusOrphaned: () => void
}

/** A real link to the next batch, which loads it in place where JavaScript runs. */
export function LoadLink({ edge, href, label, rel, onFocusOrphaned }: Props) {
  const say = useSay()
  const link = useRef<HTMLAnchorElement>(null)
  const load = useEffectEvent(edge.load)
  const loadsItself = rel === 'next' && edge.status === 'idle'

  useEffect(() => {
    if (!loadsItself || !link.current) return
    const observer = new IntersectionObserver(
      (changes) => changes.some((change) => change.isIntersecting) && load(),
      { rootMargin: LEAD },
    )
    observer.observe(link.current)
    return () => observer.disconnect()
  }, [loadsItself])

  useLayoutEffect(() => {
    const element = link.current
    return () => {
      if (element === document.activeElement) onFocusOrphaned()
    }
  }, [onFocusOrphaned])

  function onClick(event: MouseEvent) {
    if (!isPlainClick(event)) return
    event.preventDefault()
    edge.load()
  }

  const failed = edge.status === 'failed'
  return (
    <div className="load" lang={say.lang} data-no-preload>
      <a
        ref={link}
        className="button"
        href={href}
        rel={rel}
        aria-busy={edge.status === 'loading'}
        onClick={onClick}
      >
        {failed ? say('tryAgain') : label}
      </a>
      {failed && <p role="alert">{say('loadFailed')}</p>}
    </div>
  )
}
