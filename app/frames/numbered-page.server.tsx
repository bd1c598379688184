// Numbered pages are too many to keep in a cache, so they are made cheap instead. Each runs its
// query and renders its view, and is set into a frame, which spares it a router of its own.

import { isNotFound, RouterContextProvider } from '@tanstack/react-router'
import { renderToString } from 'react-dom/server'
import { logError } from '#app/log.ts'
import * as inputs from '#app/posts/inputs.server.ts'
import { listPage } from '#app/posts/lists.server.ts'
import { currentEdition } from '#app/posts/site.server.ts'
import type { ListName, ListPage, PublicSite } from '#app/posts/types.ts'
import { getRouter } from '#app/router.tsx'
import { NumberedView, type NumberedViewProps } from '#app/ui/lists/numbered-view.tsx'
import { pagePath } from '#app/ui/lists/page-path.ts'
import { SiteContext } from '#app/ui/shell/site.ts'
import type { Frames } from './frames.server.ts'
import { markupOf } from './markup.server.ts'

/** Shared by all requests, as it never navigates. */
const router = getRouter()

/** Null unless this is the one true address of a numbered page. All else is left to Start. */
export async function framedNumberedPage(address: string, frames: Frames) {
  const match = address.includes('?') ? null : matchOf(address)
  if (!match) return null
  const { routePath, params, list } = match
  if (pagePath(list, Number(params.page)) !== address) return null

  const edition = await currentEdition()
  const frame = await frames.of(routePath, edition)
  if (!frame) return null
  const page = await listPage(inputs.listPage({ list, page: params.page }))
  if (!page?.found) return null

  const view = viewOf(edition.site, list, page)
  const data: NumberedViewProps = { list, listPage: { ...page, posts: 'in the document' } }
  return view && frame({ ...view, data, params })
}

function matchOf(path: string) {
  const [, params, route] = router.getMatchedRoutes(path)
  const listOf = route?.options.staticData?.listOf
  try {
    return listOf ? { routePath: route.fullPath, params, list: listOf(params as never) } : null
  } catch (error) {
    if (isNotFound(error)) return null
    throw error
  }
}

/** Null for a view that needs more of React than `markupOf` has. */
function viewOf(site: PublicSite, list: ListName, page: ListPage) {
  let view = null as ReturnType<typeof markupOf> | null
  function View() {
    view = markupOf(<NumberedView list={list} listPage={page} />)
    return null
  }
  try {
    renderToString(
      <RouterContextProvider router={router}>
        <SiteContext value={site}>
          <View />
        </SiteContext>
      </RouterContextProvider>,
    )
  } catch (error) {
    logError(error)
  }
  return view
}
