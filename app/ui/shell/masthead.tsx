import { useLocation, useMatches } from '@tanstack/react-router'
import type { MenuEntry } from '#app/posts/public-site.ts'
import { SearchForm } from '../search/search-form.tsx'
import { useSay, useSite } from './site.ts'
import { SiteName } from './site-name.tsx'
import { ThemeToggle } from './theme.tsx'

/** How many letters of menu fit beside the search box of a phone, and beside a centred title. */
const ROOM = { short: 25, medium: 40 }

export function Masthead() {
  const { menu, menuLength } = useSite()
  const say = useSay()
  const route = useMatches({ select: (matches) => matches.at(-1)?.routeId ?? '' })
  const length = menuLength <= ROOM.short ? 'short' : menuLength <= ROOM.medium ? 'medium' : 'long'
  return (
    <header className="masthead" data-menu={length}>
      {/* The front page sets the title large, just below. */}
      {route !== '/' && (
        <a className="brand" href="/" dir="auto">
          <SiteName />
        </a>
      )}
      {menu.length > 0 && <Menu entries={menu} />}
      <div className="tools" lang={say.lang}>
        {route !== '/search' && <SearchForm />}
        <ThemeToggle />
      </div>
    </header>
  )
}

function Menu({ entries }: { entries: MenuEntry[] }) {
  const say = useSay()
  const path = useLocation({ select: ({ href }) => href.replace(/[?#].*/, '') })
  return (
    <nav aria-label={say('siteMenu')}>
      {entries.map(({ label, url, isOwn }) => (
        <a
          key={label + url}
          href={url}
          aria-current={path === url || path.startsWith(`${url}/`) || undefined}
          data-native={isOwn ? undefined : ''}
        >
          {label}
        </a>
      ))}
    </nav>
  )
}
