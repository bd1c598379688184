import { useEffect, useEffectEvent } from 'react'

/** Acts on a bare key, unless the reader is typing or the key belongs to the browser. */
export function useShortcut(key: string, act: () => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    // Some layouts need Shift to type a character; with an arrow it selects text.
    const shifted = event.shiftKey && key.length > 1
    if (event.key !== key || shifted || event.altKey || event.ctrlKey || event.metaKey) return
    if (event.target instanceof Element && event.target.closest('input, textarea, select')) return
    event.preventDefault()
    act()
  })
  useEffect(() => {
    window.addEventListener('keydown', onKey)
    return () => window.removeEventListener('keydown', onKey)
  }, [])
}
