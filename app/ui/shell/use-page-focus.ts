import { useRouter } from '@tanstack/react-router'
import { useEffect } from 'react'

/**
 * A browser starts a keyboard or screen reader at the top of a new page, or at the address's
 * fragment. This does the same for the navigations that the router makes.
 */
export function usePageFocus(): void {
  const router = useRouter()
  useEffect(
    () =>
      router.subscribe('onRendered', ({ fromLocation, toLocation }) => {
        if (!fromLocation || fromLocation.state === toLocation.state) return
        const start = document.getElementById(toLocation.hash) ?? pageTop()
        if (start && start.tabIndex < 0) start.tabIndex = -1
        start?.focus({ preventScroll: true })
      }),
    [router],
  )
}

/** Null when focus is on something that the new page shows, such as its search box. */
function pageTop(): HTMLElement | null {
  const main = document.querySelector('main')
  const focused = document.activeElement
  if (!focused || !main?.contains(focused)) return main
  const { top, bottom } = focused.getBoundingClientRect()
  return bottom > 0 && top < innerHeight ? null : main
}
