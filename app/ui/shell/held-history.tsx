// After a reload, Back and Forward stay within the document, and can be pressed before React has
// hydrated it. React would then look for the served page in a router that has moved on. So the
// router stays at the served address until the page is hydrated, and only then hears of the move.

import { createBrowserHistory, parseHref } from '@tanstack/history'
import { Suspense, useEffect } from 'react'

/** Runs as the document is parsed, before the reader can move. */
export const noteServedAddress =
  'document.documentElement.dataset.served=location.pathname+location.search'

let isHeld = true
let hasMoved = false

/** The browser is at another history entry than the page that is being hydrated. */
export const isLeftBehind = (): boolean => isHeld && hasMoved

export function createHeldHistory() {
  const address = () => location.pathname + location.search
  const { served = address() } = document.documentElement.dataset
  hasMoved = served !== address()
  // Added before the router's own listener, so that it can keep the event from it.
  window.addEventListener('popstate', (event) => {
    if (!isHeld) return
    event.stopImmediatePropagation()
    hasMoved = true
  })
  return createBrowserHistory({
    parseLocation: () =>
      isLeftBehind()
        ? parseHref(served, undefined)
        : parseHref(address() + location.hash, history.state),
  })
}

/** The router puts each page in a Suspense boundary. React hydrates those last, and together. */
export const HistoryRelease = () => (
  <Suspense>
    <Release />
  </Suspense>
)

function Release() {
  useEffect(() => {
    if (!isHeld) return
    isHeld = false
    if (hasMoved) window.dispatchEvent(new PopStateEvent('popstate', { state: history.state }))
  }, [])
  return null
}
