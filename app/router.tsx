import { createRouter } from '@tanstack/react-router'
import { createIsomorphicFn } from '@tanstack/react-start'
import type { ViteHotContext } from 'vite/types/hot.d.ts'
import { ErrorView } from '#app/ui/faults/error-view.tsx'
import { NotFoundView } from '#app/ui/faults/not-found-view.tsx'
import { forgetAllFeeds } from '#app/ui/feed/saved-feeds.ts'
import { toQuery } from '#app/ui/query.ts'
import { createHeldHistory } from '#app/ui/shell/held-history.tsx'
import { routeTree } from './route-tree.gen.ts'
import { scriptMark } from './script-mark.server.ts'

declare module '@tanstack/react-router' {
  interface Register {
    router: ReturnType<typeof getRouter>
  }
  interface StaticDataRouteOption {
    /** The route restores its own scroll position, so the router must not. */
    keepsOwnPlace?: boolean
    /** An admin page that has no sidebar. */
    fillsWindow?: boolean
  }
}

const nonce = createIsomorphicFn().server(() => scriptMark)

export function getRouter() {
  const router = createRouter({
    routeTree,
    history: import.meta.env.SSR ? undefined : createHeldHistory(),
    ssr: { nonce: nonce() },
    // The default reads values as JSON, and would turn a search for `1.10` into the number 1.1.
    parseSearch: (query) => Object.fromEntries(new URLSearchParams(query)),
    stringifySearch: toQuery,
    // An old URL often ends in a slash, and must reach the host as a 404 to be redirected once.
    trailingSlash: 'preserve',
    scrollRestoration: (): boolean =>
      !router.state.matches.some((match) => match.staticData.keepsOwnPlace),
    defaultStaleTime: 30_000,
    defaultStaleReloadMode: 'blocking',
    defaultNotFoundComponent: NotFoundView,
    defaultErrorComponent: ErrorView,
  })
  if (!import.meta.env.SSR) {
    // Bun's types describe its own hot reloading under the same name.
    const hot = import.meta.hot as unknown as ViteHotContext | undefined
    // `bun dev` sends this when it has stored a post that was saved.
    hot?.on('folio:content', () => {
      forgetAllFeeds()
      router.invalidate()
    })
    hot?.send('folio:listening', performance.now())
  }
  return router
}
