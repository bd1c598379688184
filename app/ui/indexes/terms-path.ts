import type { TermKind } from '#app/posts/types.ts'
import { toQuery } from '../query.ts'

export type TermOrder = 'name' | 'count'

export const termsPath = (kind: TermKind, order: TermOrder, page = 1): string =>
  `/${kind}s${toQuery({
    order: order === 'name' ? undefined : order,
    page: page > 1 ? page : undefined,
  })}`
