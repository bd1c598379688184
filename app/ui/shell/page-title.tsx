import type { ReactNode } from 'react'
import type { Cover } from '#app/posts/types.ts'
import { Portrait } from '../post/profile.tsx'

type Props = { kicker?: ReactNode; picture?: Cover | null; title: ReactNode; children?: ReactNode }

export function PageTitle({ kicker, picture, title, children }: Props) {
  return (
    <header className="page-title">
      {picture && <Portrait picture={picture} />}
      {kicker && <p className="kicker">{kicker}</p>}
      {/* A month's name comes from Intl, whose data differs between server and browser. */}
      <h1 dir="auto" suppressHydrationWarning>
        {title}
      </h1>
      {children}
    </header>
  )
}
