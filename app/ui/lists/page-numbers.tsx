import { useRouter } from '@tanstack/react-router'
import type { CSSProperties, SubmitEvent } from 'react'
import { pageWindow } from '#app/pagination/page-window.ts'
import { useSay } from '../shell/site.ts'

export type Paging = { page: number; pageCount: number; pathOf: (page: number) => string }

export function Numbers({ page, pageCount, pathOf }: Paging) {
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

export function Jump({ pageCount, pathOf }: Paging) {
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
