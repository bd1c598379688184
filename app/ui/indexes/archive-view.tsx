import type { CSSProperties } from 'react'
import type { ReadPost } from '#app/audience/report.server.ts'
import { listPath } from '#app/posts/paths.ts'
import type { ArchiveYear } from '#app/posts/types.ts'
import { MostRead } from '../audience/counts.tsx'
import { formatMonth } from '../format.ts'
import { PageHead } from '../shell/page-head.tsx'
import { PageTitle } from '../shell/page-title.tsx'
import { useSay, useSite } from '../shell/site.ts'

export function ArchiveView({ years, mostRead }: { years: ArchiveYear[]; mostRead: ReadPost[] }) {
  const site = useSite()
  const say = useSay()
  const monthNames = Array.from({ length: 12 }, (_, index) => formatMonth(site, index + 1))
  const total = years.reduce((sum, year) => sum + year.count, 0)
  const busiest = Math.max(...years.map(({ months }) => Math.max(...months.map((m) => m.count))))
  return (
    <>
      <PageHead title={say('archive')} path="/archive" />
      <PageTitle title={say('archive')}>
        <p className="facts" lang={say.lang}>
          <span>{say('postCount', { count: total })}</span>
        </p>
      </PageTitle>
      {total === 0 && (
        <p className="nothing" lang={say.lang}>
          {say('noPosts')}
        </p>
      )}
      <MostRead posts={mostRead} />
      {years.map((year) => (
        <Year key={year.year} {...year} busiest={busiest} monthNames={monthNames} />
      ))}
    </>
  )
}

type YearProps = ArchiveYear & { busiest: number; monthNames: string[] }

/** A calendar row, in which each month has its own column and a bar for its share of posts. */
function Year({ year, count, months, busiest, monthNames }: YearProps) {
  const say = useSay()
  return (
    <section className="year">
      <header>
        <h2>{say.numeral(year)}</h2>
        <p lang={say.lang}>{say('postCount', { count })}</p>
      </header>
      <ol>
        {monthNames.map((monthName, index) => {
          const month = index + 1
          const posts = months.find((each) => each.month === month)?.count
          const name = <span suppressHydrationWarning>{monthName}</span>
          return posts ? (
            <li key={month}>
              <a href={listPath({ kind: 'month', year, month })}>
                <Bar share={posts / busiest} />
                {name} <span className="count">{say.number(posts)}</span>
              </a>
            </li>
          ) : (
            <li key={month} className="quiet" aria-hidden="true">
              {name}
            </li>
          )
        })}
      </ol>
    </section>
  )
}

function Bar({ share }: { share: number }) {
  const style = { '--share': `${Math.ceil(share * 100)}%` } as CSSProperties
  return <span className="bar" style={style} />
}
