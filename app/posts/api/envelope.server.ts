import { clampPage, cursorEnvelope, pageEnvelope } from '#app/pagination/array/envelope.ts'
import { linkHeader, type PaginateLinks } from '#app/pagination/array/links.ts'
import type { Pager } from '#app/pagination/index.ts'

/** Reads the page asked for, or the last one where the list ends sooner. */
export async function nearestPage<Page extends { total: number }>(
  page: number,
  perPage: number,
  read: (page: number) => Promise<Page>,
): Promise<Page & { page: number; perPage: number }> {
  const found = await read(page)
  const nearest = clampPage({ page, perPage, total: found.total })
  return nearest === page ? { ...found, page, perPage } : nearestPage(nearest, perPage, read)
}

export async function envelopeOf<Row>(
  pager: Pager<Row>,
  { page = 1, after, before }: { page?: number; after?: string; before?: string },
  perPage: number,
  url: string,
) {
  if (after !== undefined || before !== undefined) {
    const options = { limit: perPage, after, before, includeTotal: true } as const
    const [rows, cursors] = await pager.withCursor(options)
    return cursorEnvelope(rows, { cursors, perPage, total: cursors.totalCount, url })
  }
  const { rows, ...listing } = await nearestPage(page, perPage, async (page) => {
    const options = { page, limit: perPage, includePageCount: true, includeCursors: true } as const
    const [rows, cursors] = await pager.withPages(options)
    return { rows, cursors, total: cursors.totalCount }
  })
  return pageEnvelope(rows, { ...listing, url })
}

export const envelopeResponse = <Envelope extends { links: PaginateLinks }>(envelope: Envelope) =>
  Response.json(envelope, { headers: { link: linkHeader(envelope.links) } })
