import type { ReactNode } from 'react'
import { useSite } from '../../shell/site.ts'

/** A page's heading and its window's title. Children stand at the heading's far side. */
export function PageHeader({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <div className="admin-heading">
      <title>{`${title} · ${useSite().title}`}</title>
      <h1>{title}</h1>
      {children && <div className="admin-row">{children}</div>}
    </div>
  )
}
