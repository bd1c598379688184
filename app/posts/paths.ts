import { segment } from '#app/content/post-path.ts'
import type { ListName } from './types.ts'

/** Where a list begins: `/`, `/tags/rust` or `/archive/2026/03`. */
export function listPath(list: ListName): string {
  switch (list.kind) {
    case 'all':
      return '/'
    case 'month':
      return `/archive/${list.year}/${String(list.month).padStart(2, '0')}`
    default:
      return `/${list.kind}s/${segment(list.slug)}`
  }
}

/** A path under a list's own: `/pages/2` or `/tags/rust/rss.xml`. */
export const underList = (list: ListName, rest: string): string =>
  `${list.kind === 'all' ? '' : listPath(list)}/${rest}`
