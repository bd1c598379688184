import type { Client } from '#app/database/client.server.ts'
import { ask, instant, sql } from './ask.server.ts'
import { postSource } from './post-source.server.ts'

/** A list of the counted index (`all`, `tag:7`, `author:3`), or the stretch of it between two times. */
export type CountedList = { key: string; from?: Date; until?: Date }

/** Any page of a list at the cost of the first. `list_page` in the migrations shows how. */
export const listSource = (prisma: Client, list: CountedList) =>
  postSource('date', ({ skip, key, backward, take }) =>
    ask(
      prisma,
      sql`list_page(${list.key}, ${instant(list.from)}, ${instant(list.until)},
        ${skip}, ${instant(key?.publishedAt)}, ${key?.id ?? null}, ${backward}, ${take})`,
    ),
  )
