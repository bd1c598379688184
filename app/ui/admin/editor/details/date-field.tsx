import { useSite } from '../../../shell/site.ts'
import { formatMoment, ownZone } from '../../posts/moment.ts'
import { Field } from '../../shell/form.tsx'

/** As `datetime-local` wants it: the browser's wall clock, with no zone. */
function onOwnClock(instant: string): string {
  const date = new Date(instant)
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16)
}

/** Typed in the browser's zone, and shown in the site's as well. */
export function DateField({ date, onChange }: { date: string; onChange: (date: string) => void }) {
  const { timezone } = useSite()
  const zone = ownZone()
  const there =
    date && zone !== timezone && ` On the site, in ${timezone}: ${formatMoment(date, timezone)}.`
  return (
    <Field
      label="Date"
      type="datetime-local"
      max="9999-01-01T00:00"
      hint={`In ${zone}.${there || (date ? '' : ' A later date schedules the post.')}`}
      // Left to itself while it is typed in, since a half-typed date has no value.
      ref={(input) => {
        if (input && input !== document.activeElement) input.value = date && onOwnClock(date)
      }}
      onChange={({ target }) => {
        const typed = new Date(target.value)
        const year = typed.getUTCFullYear()
        if (year >= 1000 && year < 3000) onChange(typed.toISOString())
        else if (!target.value && !target.validity.badInput) onChange('')
      }}
    />
  )
}
