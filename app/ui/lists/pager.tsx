import { useRouter } from '@tanstack/react-router'
import { directionOf } from '#app/content/languages/direction.ts'
import { useSay, useSite } from '../shell/site.ts'
import { useShortcut } from '../shell/use-shortcut.ts'
import { Jump, Numbers, type Paging } from './page-numbers.tsx'

export function Pager({ page, pageCount, pathOf }: Paging) {
  const site = useSite()
  const say = useSay()
  const { history } = useRouter()
  const previous = page > 1 ? pathOf(page - 1) : undefined
  const next = page < pageCount ? pathOf(page + 1) : undefined

  const [left, right] = directionOf(site.language) === 'ltr' ? [previous, next] : [next, previous]
  useShortcut('ArrowLeft', () => left && history.push(left))
  useShortcut('ArrowRight', () => right && history.push(right))

  if (pageCount < 2) return null
  return (
    <nav className="pager" aria-label={say('pagination')} lang={say.lang}>
      {previous && <link rel="prev" href={site.url + previous} />}
      {next && <link rel="next" href={site.url + next} />}
      <p className="pager-back">
        <Step label={say('first')} href={previous && pathOf(1)} />
        <Step label={say('previous')} href={previous} rel="prev" />
      </p>
      <Numbers page={page} pageCount={pageCount} pathOf={pathOf} />
      <p className="pager-forth">
        <Step label={say('next')} href={next} rel="next" />
        <Step label={say('last')} href={next && pathOf(pageCount)} />
      </p>
      <Jump key={page} page={page} pageCount={pageCount} pathOf={pathOf} />
    </nav>
  )
}

/** At either end the step stays, as plain text, so that the others do not move. */
function Step({ label, href, rel }: { label: string; href?: string; rel?: 'prev' | 'next' }) {
  return href ? (
    <a href={href} rel={rel}>
      {label}
    </a>
  ) : (
    <span>{label}</span>
  )
}
