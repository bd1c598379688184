import { underList } from '#app/posts/paths.ts'
import type { ListName } from '#app/posts/types.ts'

export const pagePath = (list: ListName, page: number): string => underList(list, `pages/${page}`)
