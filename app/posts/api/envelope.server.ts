import { clampPage } from '#app/pagination/array/envelope.ts'
import { linkHeader, type PaginateLinks } from '#app/pagination/array/links.ts'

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

export const envelopeResponse = <Envelope extends { links: PaginateLinks }>(envelope: Envelope) =>
  Response.json(envelope, { headers: { link: linkHeader(envelope.links) } })
