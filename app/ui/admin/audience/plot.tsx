import { type PointerEvent, useState } from 'react'
import type { Report } from '#app/audience/report.server.ts'
import { counted } from '#app/content/plural.ts'

type Day = Report['days'][number]

const dates = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: 'UTC' })
const nameOf = (day?: Day) => day && dates.format(Date.parse(day.date))
const describe = (day: Day) =>
  `${nameOf(day)}: ${counted(day.views, 'view', day.views.toLocaleString('en'))}`

/** A round number of at least `most`, whose half is whole. */
function ceilingOf(most: number): number {
  const step = Math.max(2, 10 ** Math.floor(Math.log10(most)))
  return Math.max(1, Math.ceil(most / step)) * step
}

/** A bar for each day. A pointer or the arrow keys pick the day whose number is shown. */
export function Plot({ days }: { days: Day[] }) {
  const [picked, setPicked] = useState(days.length - 1)
  const day = days[picked] as Day
  const top = ceilingOf(Math.max(...days.map(({ views }) => views)))
  const width = days.length > 100 ? 1 : 0.76
  const bar = ({ views }: Day, at: number) =>
    `M${at + (1 - width) / 2} ${top}v${-views}h${width}v${views}z`

  function point({ clientX, currentTarget }: PointerEvent) {
    const box = currentTarget.getBoundingClientRect()
    const at = Math.floor(((clientX - box.left) / box.width) * days.length)
    setPicked(Math.max(0, Math.min(at, days.length - 1)))
  }

  return (
    <div className="audience-plot">
      <p className="picked">{describe(day)}</p>
      <div className="scale" aria-hidden="true">
        {[top, top / 2, 0].map((views) => (
          <span key={views}>{views.toLocaleString('en')}</span>
        ))}
      </div>
      <div className="bars" onPointerMove={point} onPointerDown={point}>
        <svg viewBox={`0 0 ${days.length} ${top}`} preserveAspectRatio="none" aria-hidden="true">
          <path
            className="lines"
            d={[0, top / 2, top].map((y) => `M0 ${y}H${days.length}`).join('')}
          />
          <path d={days.map(bar).join('')} />
          <path className="current" d={bar(day, picked)} />
        </svg>
        <input
          type="range"
          aria-label="Views by day"
          aria-valuetext={describe(day)}
          max={days.length - 1}
          value={picked}
          onChange={({ target }) => setPicked(target.valueAsNumber)}
        />
      </div>
      <p className="ends">
        <span>{nameOf(days[0])}</span>
        <span>{nameOf(days.at(-1))}</span>
      </p>
    </div>
  )
}
