import type { ListName } from '#app/posts/types.ts'
import { missing } from './-found.ts'

export function monthList({ year, month }: { year: string; month: string }): ListName {
  const valid = /^[1-9]\d{0,3}$/.test(year) && /^(0?[1-9]|1[0-2])$/.test(month)
  if (!valid) throw missing({ what: 'month' })
  return { kind: 'month', year: Number(year), month: Number(month) }
}
