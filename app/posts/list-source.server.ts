import type { Client } from '#app/database/client.server.ts'
import { ask, askForText, instant, seconds, sql } from './ask.server.ts'
import { Batcher } from './batcher.server.ts'
import { type Place, postSource, type SoughtPage, type StoredPage } from './post-source.server.ts'
import { postsIn, type Summaries } from './summaries.server.ts'

/** A list of the counted index (`all`, `tag:7`, `author:3`), or the stretch of it between two times. */
export type CountedList = { key: string; from?: Date; until?: Date }

type Wanted = { list: CountedList; place: Place }

type FetchedPages = {
  pages: { total: number; offset: number; length: number }[]
  summaries: Summaries
}

const batchers = new WeakMap<Client, Batcher<Wanted, StoredPage>>()

/** Any page of a list at the cost of the first. `list_pages` in the migrations shows how. */
export function listSource(prisma: Client, list: CountedList) {
  const batcher = batchers.getOrInsertComputed(
    prisma,
    () => new Batcher((wanted) => fetchPages(prisma, wanted), pagesIn),
  )
  return postSource(
    'date',
    (place) => batcher.ask({ list, place }),
    (place) => seekPage(prisma, { list, place }),
  )
}

function fetchPages(prisma: Client, wanted: Wanted[]): Promise<string> {
  const requests = wanted.map(({ list, place: { skip, key, backward, take } }) => ({
    list: list.key,
    since: seconds(list.from),
    until: seconds(list.until),
    skip,
    at: seconds(key?.publishedAt),
    id: key?.id,
    backward,
    take,
  }))
  return askForText(prisma, sql`list_pages(${JSON.stringify(requests)}::json)`)
}

function pagesIn(json: string): StoredPage[] {
  const { pages, summaries }: FetchedPages = JSON.parse(json)
  const posts = postsIn(summaries)
  return pages.map(({ total, offset, length }) => ({
    total,
    offset,
    posts: posts.splice(0, length),
  }))
}

async function seekPage(prisma: Client, { list, place }: Wanted): Promise<SoughtPage> {
  const { key, backward, take } = place
  const page = await ask<Omit<SoughtPage, 'outward'> & { outward: Summaries }>(
    prisma,
    sql`list_seek(${list.key}, ${instant(list.from)}, ${instant(list.until)},
      ${instant(key?.publishedAt)}, ${key?.id ?? null}, ${backward}, ${take})`,
  )
  return { ...page, outward: postsIn(page.outward) }
}
