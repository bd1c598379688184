import type { ReactNode } from 'react'
import { useSite } from '../../shell/site.ts'
import { Frame } from '../shell/frame.tsx'
import { PageHeader } from '../shell/page-header.tsx'

/** A page for somebody who is not signed in. */
export function Doorway({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Frame>
      <main className="admin-doorway">
        <a className="kicker" href="/" dir="auto" data-native>
          {useSite().title}
        </a>
        <PageHeader title={title} />
        <noscript>
          <p className="admin-notice">The admin needs JavaScript.</p>
        </noscript>
        {children}
      </main>
    </Frame>
  )
}
