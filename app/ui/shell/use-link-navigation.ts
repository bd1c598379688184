import { useRouter } from '@tanstack/react-router'
import { useEffect } from 'react'
import { warmProseFonts } from './fonts.ts'

/** A pointer that rests this long on a link means to follow it. */
const INTENT_MS = 60

/** False for a click that asks for a new tab, a window or a download. */
export const isPlainClick = (event: Pick<MouseEvent, `${'alt' | 'ctrl' | 'meta' | 'shift'}Key`>) =>
  !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)

const linkAt = ({ target }: Event) => (target instanceof Element ? target.closest('a') : null)

/** Links under `data-native` may lead to files and old URLs, which only the server knows. */
const leadsToPage = (link: Element) => link.matches('[href^="/"]') && !link.closest('[data-native]')

/** The router has to make this history entry too, or Back could not return to the place left. */
const leadsWithinPage = (link: Element) => link.matches('[href^="#"]')

/**
 * Makes every plain `<a>` navigate in place and preload on intent. One set of listeners does
 * the work of a router `<Link>` for each, which a list of two thousand posts could not afford.
 */
export function useLinkNavigation(): void {
  const router = useRouter()
  useEffect(() => {
    let intent: number | undefined

    function follow(event: MouseEvent) {
      const link = linkAt(event)
      if (!link || event.defaultPrevented || !isPlainClick(event)) return
      if (!leadsToPage(link) && !leadsWithinPage(link)) return
      event.preventDefault()
      const method = link.href === location.href ? 'replace' : 'push'
      router.history[method](link.pathname + link.search + link.hash)
    }

    function preload(event: Event) {
      clearTimeout(intent)
      const link = linkAt(event)
      if (!link || !leadsToPage(link) || link.closest('[data-no-preload]')) return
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
