import { postPath } from './post-path.ts'

/** A comment's lasting address. It names no page, since that changes as replies come in. */
export const commentPath = (slug: string, id: number): string =>
  `${postPath(slug)}?comment=${id}#comment-${id}`
