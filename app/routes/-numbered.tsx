// What the routes of numbered pages share: all posts, a tag, an author and a month.

import { redirect, useLoaderData } from '@tanstack/react-router'
import { getListPage } from '#app/posts/functions.ts'
import type { ListName } from '#app/posts/types.ts'
import { NumberedView, type NumberedViewProps } from '#app/ui/lists/numbered-view.tsx'
import { pagePath } from '#app/ui/lists/page-path.ts'
import { foundPage, missingList } from './-found.ts'
import { textParams } from './-search-params.ts'

/** A form cannot write a path, so without JavaScript the jump field arrives as `?page=`. */
type Jump = { page?: string }

export const numberedOptions = <Params,>(listOf: (params: Params) => ListName) => ({
  validateSearch: textParams('page'),
  loaderDeps: ({ search }: { search: Jump }): Jump => ({ page: search.page }),
  loader: ({ params, deps }: { params: Params & { page: string }; deps: Jump }) =>
    loadNumbered(listOf(params), params.page, deps),
  component: NumberedRoute,
})

async function loadNumbered(list: ListName, page: string, jump: Jump): Promise<NumberedViewProps> {
  const result = await getListPage({ data: { list, page: jump.page ?? page } })
  if (!result) throw missingList(list)
  const listPage = foundPage(result, (number) => pagePath(list, number))
  if (jump.page) throw redirect({ href: pagePath(list, listPage.page) })
  return { list, listPage }
}

function NumberedRoute() {
  return <NumberedView {...(useLoaderData({ strict: false }) as NumberedViewProps)} />
}
