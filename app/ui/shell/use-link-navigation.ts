import { useRouter } from '@tanstack/react-router'
import { useEffect } from 'react'
import { warmProseFonts } from './fonts.ts'

/** A pointer that rests this long on a link means to follow it. */
const INTENT_MS = 60

/** False for a click that asks for a new tab, a window or a download. */
export const isPlainClick = (event: Pick<MouseEvent, `${'alt' | 'ctrl' | 'meta' | 'shift'}Key`>) =>
  !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)

/** Links under `data-native` may lead to files and old URLs, which only the server knows. */
function pageLink({ target }: Event): HTMLAnchorElement | null {
  const link = target instanceof Element && target.closest<HTMLAnchorElement>('a[href^="/"]')
  return link && !link.closest('[data-native]') ? link : null
}

/**
 * Makes every plain `<a>` navigate in place and preload on intent. One set of listeners does
 * the work of a router `<Link>` for each, which a list of two thousand posts could not afford.
 */
export function useLinkNavigation(): void {
  const router = useRouter()
  useEffect(() => {
    let intent: number | undefined

    function follow(event: MouseEvent) {
      const link = pageLink(event)
      if (!link || event.defaultPrevented || !isPlainClick(event)) return
      event.preventDefault()
      const href = link.pathname + link.search
      const isHere = href === location.pathname + location.search
      router.history[isHere ? 'replace' : 'push'](href)
    }

    function preload(event: Event) {
      clearTimeout(intent)
      const link = pageLink(event)
      if (!link || link.closest('[data-no-preload]')) return
      const load = () => {
        warmProseFonts()
        router.preloadRoute({ to: '.', href: link.pathname + link.search })
      }
      intent = window.setTimeout(load, INTENT_MS)
    }

    const listening = new AbortController()
    const { signal } = listening
    window.addEventListener('click', follow, { signal })
    // Not `pointerover`, which also fires for each link that scrolls under a still pointer.
    window.addEventListener('mousemove', preload, { signal })
    window.addEventListener('focusin', preload, { signal })
    return () => {
      listening.abort()
      clearTimeout(intent)
    }
  }, [router])
}
