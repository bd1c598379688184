import { useLocation } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { type Account, type Area, may } from '#app/accounts/permissions.ts'
import { useSite } from '../../shell/site.ts'
import { SkipLink } from '../../shell/skip-link.tsx'
import { ThemeToggle } from '../../shell/theme.tsx'
import { AccountContext } from './account.ts'
import { Frame } from './frame.tsx'

const sections: { label: string; path: string; area: Area }[] = [
  { label: 'Posts', path: '/admin', area: 'posts' },
  { label: 'Comments', path: '/admin/comments', area: 'comments' },
  { label: 'Audience', path: '/admin/audience', area: 'views' },
  { label: 'People', path: '/admin/people', area: 'people' },
  { label: 'Settings', path: '/admin/settings', area: 'settings' },
]

type Props = {
  account: Account
  /** The page takes the whole window, and brings its own `<main>`. */
  isBare: boolean
  children: ReactNode
}

export function AdminLayout({ account, isBare, children }: Props) {
  return (
    <AccountContext value={account}>
      <Frame className={isBare ? undefined : 'admin-desk'}>
        {isBare ? (
          children
        ) : (
          <>
            <Sidebar account={account} />
            <main id="folio-content" className="admin-main" tabIndex={-1}>
              {children}
            </main>
          </>
        )}
      </Frame>
    </AccountContext>
  )
}

function Sidebar({ account }: { account: Account }) {
  const here = useLocation({ select: ({ pathname }) => pathname.replace(/\/$/, '') })
  const current = (path: string) => (path === here ? 'page' : undefined)
  return (
    <header className="admin-sidebar">
      <div className="skip-links">
        <SkipLink to="folio-content">Skip to content</SkipLink>
      </div>
      <a className="brand" href="/" dir="auto" title="View the site" data-native>
        {useSite().title}
      </a>
      <nav aria-label="Admin">
        {sections
          .filter(({ area }) => may(account, area))
          .map(({ label, path }) => (
            <a key={path} href={path} aria-current={current(path)}>
              {label}
            </a>
          ))}
      </nav>
      <div className="admin-self">
        <a href="/admin/account" aria-current={current('/admin/account')} title="Your account">
          <Initial name={account.name} />
          <bdi>{account.name}</bdi>
        </a>
        <ThemeToggle />
      </div>
    </header>
  )
}

export const Initial = ({ name }: { name: string }) => (
  <span className="admin-initial" aria-hidden="true">
    {[...name][0]?.toUpperCase()}
  </span>
)
