// What the routes of the tag and author indexes share.

import { getTermPage } from '#app/posts/functions.ts'
import type { TermKind } from '#app/posts/types.ts'
import { type TermOrder, termsPath } from '#app/ui/indexes/terms-path.ts'
import { foundPage } from './-found.ts'
import { textParams } from './-search-params.ts'

type TermsQuery = { page?: string; order: TermOrder }

export const termsOptions = {
  validateSearch: textParams('page', 'order'),
  loaderDeps: ({ search }: { search: { page?: string; order?: string } }): TermsQuery => ({
    page: search.page,
    order: search.order === 'count' ? 'count' : 'name',
  }),
}

export async function loadTerms(kind: TermKind, { page, order }: TermsQuery) {
  const result = await getTermPage({ data: { kind, page, order } })
  return { kind, order, termPage: foundPage(result, (number) => termsPath(kind, order, number)) }
}
