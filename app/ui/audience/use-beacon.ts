import { useEffect } from 'react'
import { useSite } from '../shell/site.ts'

/** Only the first post of a visit is owed to the site that the reader came from. */
let isFirst = true

/** Counts a view once the post is on screen: a prerendered page is hidden, like a tab behind. */
export function useBeacon(postId: number): void {
  const isOff = useSite().views === 'off'
  useEffect(() => {
    if (isOff) return
    const stop = () => document.removeEventListener('visibilitychange', send)
    function send() {
      if (document.hidden) return
      stop()
      const from = isFirst ? document.referrer : ''
      isFirst = false
      navigator.sendBeacon('/api/views', new URLSearchParams({ post: String(postId), from }))
    }
    document.addEventListener('visibilitychange', send)
    send()
    return stop
  }, [postId, isOff])
}
