// What the routes of numbered pages share: all posts, a tag, an author and a month.

import { redirect } from '@tanstack/react-router'
import { getListPage } from '#app/posts/functions.ts'
import type { ListName } from '#app/posts/types.ts'
import { pagePath } from '#app/ui/lists/page-path.ts'
import { foundPage, missingList } from './-found.ts'
import { textParams } from './-search-params.ts'

/** A form cannot write a path, so without JavaScript the jump field arrives as `?page=`. */
type Jump = { page?: string }

export const numberedOptions = {
  validateSearch: textParams('page'),
  loaderDeps: ({ search }: { search: Jump }): Jump => ({ page: search.page }),
}

export async function loadNumbered(list: ListName, page: string, jump: Jump) {
  const result = await getListPage({ data: { list, page: jump.page ?? page } })
  if (!result) throw missingList(list)
  const listPage = foundPage(result, (number) => pagePath(list, number))
  if (jump.page) throw redirect({ href: pagePath(list, listPage.page) })
  return { list, listPage }
}
