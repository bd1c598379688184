import { useMatches } from '@tanstack/react-router'
import { SearchForm } from '../search/search-form.tsx'
import { useSite } from './site.ts'
import { ThemeToggle } from './theme.tsx'

const sections = [
  { label: 'Tags', path: '/tags' },
  { label: 'Authors', path: '/authors' },
  { label: 'Archive', path: '/archive' },
]

export function Masthead() {
  const site = useSite()
  const route = useMatches({ select: (matches) => matches.at(-1)?.routeId ?? '' })
  return (
    <header className="masthead">
      {/* The front page sets the title large, just below. */}
      {route !== '/' && (
        <a className="brand" href="/" dir="auto">
          {site.title}
        </a>
      )}
      <nav aria-label="Site" lang="en">
        {sections.map(({ label, path }) => (
          <a key={path} href={path} aria-current={route.startsWith(path) || undefined}>
            {label}
          </a>
        ))}
      </nav>
      <div className="tools" lang="en">
        {route !== '/search' && <SearchForm />}
        <ThemeToggle />
      </div>
    </header>
  )
}
