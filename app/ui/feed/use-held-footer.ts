import { useEffect } from 'react'
import { useShortcut } from '../shell/use-shortcut.ts'

/**
 * While more posts can load, the footer waits unseen at the foot of the window. It shows when the
 * reader reaches the end of the page or moves focus to it, and new posts then pass beneath it
 * instead of pushing it away. Scrolling on hides it again.
 */
export function useHeldFooter(active: boolean): void {
  // The browser would glide there, and more posts would load before it arrived.
  useShortcut('End', () => scrollTo(0, document.documentElement.scrollHeight))

  useEffect(() => {
    const footer = document.getElementById('folio-footer')
    if (!active || !footer) return

    const show = (shown: boolean) => footer.setAttribute('data-held', shown ? 'shown' : 'hidden')
    const showAtEnd = () => {
      const below = document.documentElement.scrollHeight - scrollY - innerHeight
      show(below < footer.offsetHeight)
    }
    showAtEnd()

    const listening = new AbortController()
    const { signal } = listening
    window.addEventListener('scroll', showAtEnd, { signal })
    footer.addEventListener('focusin', () => show(true), { signal })
    footer.addEventListener('focusout', showAtEnd, { signal })
    return () => {
      listening.abort()
      footer.removeAttribute('data-held')
    }
  }, [active])
}
