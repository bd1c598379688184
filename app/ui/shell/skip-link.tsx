import type { MouseEvent, ReactNode } from 'react'

/** Moves focus without a history entry, which would part the feed from what it has loaded. */
export function SkipLink({
  to,
  children,
}: {
  to: 'folio-content' | 'folio-footer'
  children: ReactNode
}) {
  function skip(event: MouseEvent) {
    event.preventDefault()
    document.getElementById(to)?.focus()
  }
  return (
    <a href={`#${to}`} onClick={skip}>
      {children}
    </a>
  )
}
