import type { Client } from '#app/database/client.server.ts'
import { ask, instant, sql } from './ask.server.ts'
import { type Place, postSource } from './post-source.server.ts'

/** A list of the counted index (`all`, `tag:7`, `author:3`), or the stretch of it between two times. */
export type CountedList = { key: string; from?: Date; until?: Date }

/** Any page of a list at the cost of the first. `list_page` in the migrations shows how. */
export function listSource(prisma: Client, list: CountedList) {
  const stretch = sql`${list.key}, ${instant(list.from)}, ${instant(list.until)}`
  const beside = ({ key, backward, take }: Place) =>
    sql`${instant(key?.publishedAt)}, ${key?.id ?? null}, ${backward}, ${take}`
  return postSource(
    'date',
    (place) => ask(prisma, sql`list_page(${stretch}, ${place.skip}, ${beside(place)})`),
    (place) => ask(prisma, sql`list_seek(${stretch}, ${beside(place)})`),
  )
}
