import { useLocation, useMatches } from '@tanstack/react-router'
import type { MenuEntry } from '#app/posts/public-site.ts'
import { SearchForm } from '../search/search-form.tsx'
import { useSay, useSite } from './site.ts'
import { SiteName } from './site-name.tsx'
import { ThemeToggle } from './theme.tsx'

/** More letters than this do not fit beside a title in the middle. */
const SHORT_MENU = 36

export function Masthead() {
  const { menu } = useSite()
  const say = useSay()
  const route = useMatches({ select: (matches) => matches.at(-1)?.routeId ?? '' })
  const isLong = menu.map(({ label }) => label).join('   ').length > SHORT_MENU
  return (
    <header className="masthead" data-long-menu={isLong || undefined}>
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
