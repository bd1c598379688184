import type { ReactNode } from 'react'

type Props = { kicker?: string; title: string; children?: ReactNode }

export function PageTitle({ kicker, title, children }: Props) {
  return (
    <header className="page-title">
      {kicker && (
        <p className="kicker" lang="en">
          {kicker}
        </p>
      )}
      {/* A month's name comes from Intl, whose data differs between server and browser. */}
      <h1 dir="auto" suppressHydrationWarning>
        {title}
      </h1>
      {children}
    </header>
  )
}
