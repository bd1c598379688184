import { notFound } from '@tanstack/react-router'
import type { ListName, NoSuchPage } from '#app/posts/types.ts'
import type { Missing } from '#app/ui/faults/not-found-view.tsx'

export const missing = (data: Missing) => notFound({ data })

export const missingList = ({ kind }: ListName) => missing({ what: kind === 'all' ? 'page' : kind })

/** The page itself, or a 404 that links to the last one. */
export function foundPage<Page extends { found: true }>(
  result: Page | NoSuchPage,
  pathOf: (page: number) => string,
): Page {
  if (result.found) return result
  throw missing({ what: 'page', last: { page: result.pageCount, path: pathOf(result.pageCount) } })
}
