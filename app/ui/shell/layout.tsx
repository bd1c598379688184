import { useRouterState } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import type { PublicSite } from '#app/posts/types.ts'
import { Footer } from './footer.tsx'
import { Masthead } from './masthead.tsx'
import { SiteContext } from './site.ts'
import { SkipLink } from './skip-link.tsx'
import { useLinkNavigation } from './use-link-navigation.ts'
import { usePageFocus } from './use-page-focus.ts'

export function Layout({ site, children }: { site: PublicSite; children: ReactNode }) {
  useLinkNavigation()
  usePageFocus()
  return (
    <SiteContext value={site}>
      <div className="skip-links" lang="en">
        <SkipLink to="folio-content">Skip to content</SkipLink>
        <SkipLink to="folio-footer">Skip to footer</SkipLink>
      </div>
      <Progress />
      <Masthead />
      <main id="folio-content" tabIndex={-1}>
        {children}
      </main>
      <Footer />
    </SiteContext>
  )
}

function Progress() {
  const loading = useRouterState({ select: (state) => state.isLoading })
  return loading ? <div className="progress" /> : null
}
