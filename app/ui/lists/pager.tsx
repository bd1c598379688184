import { useRouter } from '@tanstack/react-router'
import type { CSSProperties, SubmitEvent } from 'react'
import { directionOf } from '#app/content/languages/direction.ts'
import { pageWindow } from '#app/pagination/page-window.ts'
import { useSay, useSite } from '../shell/site.ts'
import { useShortcut } from '../shell/use-shortcut.ts'

type Props = { page: number; pageCount: number; pathOf: (page: number) => string }

export function Pager({ page, pageCount, pathOf }: Props) {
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

function Numbers({ page, pageCount, pathOf }: Props) {
  const say = useSay()
  return (
    <ol className="pager-numbers" style={{ '--digits': String(pageCount).length } as CSSProperties}>
      {pageWindow({ page, pageCount }).map((slot, index) =>
        slot === 'gap' ? (
          <li key={index === 1 ? 'earlier' : 'later'} aria-hidden="true">
            …
          </li>
        ) : (
          <li key={slot}>
            <a
              href={pathOf(slot)}
              aria-label={say('page', { page: slot })}
              aria-current={slot === page ? 'page' : undefined}
            >
              {say.numeral(slot)}
            </a>
          </li>
        ),
      )}
    </ol>
  )
}

function Jump({ pageCount, pathOf }: Props) {
  const say = useSay()
  const { history } = useRouter()
  // A form drops the query of its action, so what the first page's address holds is sent along.
  const [action, query] = pathOf(1).split('?')

  function jump(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    history.push(pathOf(Number(new FormData(event.currentTarget).get('page'))))
  }

  return (
    <form className="pager-jump" action={action} onSubmit={jump} dir={say.dir}>
      {[...new URLSearchParams(query)].map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <label>
        {say('goToPage')}
        <input name="page" type="number" inputMode="numeric" min={1} max={pageCount} required />
      </label>
      <span>{say('ofPages', { pages: pageCount })}</span>
      <button type="submit">{say('go')}</button>
    </form>
  )
}
