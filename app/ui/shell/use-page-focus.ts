import { useRouter } from '@tanstack/react-router'
import { useEffect } from 'react'

/**
 * A new document starts a keyboard or screen reader at its top. This does the same for a page that
 * comes without one, unless focus is on something that the new page shows, such as its search box.
 */
export function usePageFocus(): void {
  const router = useRouter()
  useEffect(
    () =>
      router.subscribe('onRendered', ({ fromLocation, toLocation }) => {
        const isNewPage = fromLocation && fromLocation.state !== toLocation.state
        const main = document.querySelector('main')
        if (!main || !isNewPage || toLocation.hash || showsFocus(main)) return
        main.focus({ preventScroll: true })
      }),
    [router],
  )
}

function showsFocus(main: HTMLElement): boolean {
  const focused = document.activeElement
  if (!focused || !main.contains(focused)) return false
  const { top, bottom } = focused.getBoundingClientRect()
  return bottom > 0 && top < innerHeight
}
