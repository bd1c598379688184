import { toQuery } from '../query.ts'

export const searchPath = (query: string, page = 1): string =>
  `/search${toQuery({ q: query || undefined, page: page > 1 ? page : undefined })}`
