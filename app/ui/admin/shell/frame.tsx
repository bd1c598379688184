import type { ReactNode } from 'react'
import { useLinkNavigation } from '../../shell/use-link-navigation.ts'
import { usePageFocus } from '../../shell/use-page-focus.ts'
import stylesheet from '../styles/index.css?url'

export const AdminStyles = () => <link rel="stylesheet" href={stylesheet} precedence="admin" />

/** Around every page of the admin, which is in English whatever the site's language. */
export function Frame({ className, children }: { className?: string; children: ReactNode }) {
  useLinkNavigation()
  usePageFocus()
  return (
    <div className={className ? `admin ${className}` : 'admin'} lang="en" dir="ltr">
      <AdminStyles />
      <meta name="robots" content="noindex" />
      {children}
    </div>
  )
}
