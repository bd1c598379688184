import { useRouterState } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import type { PublicSite } from '#app/posts/public-site.ts'
import { Footer } from './footer.tsx'
import { Masthead } from './masthead.tsx'
import { SiteContext, speakerOf } from './site.ts'
import { SkipLink } from './skip-link.tsx'
import { useLinkNavigation } from './use-link-navigation.ts'
import { usePageFocus } from './use-page-focus.ts'

export function Layout({ site, children }: { site: PublicSite; children: ReactNode }) {
  useLinkNavigation()
  usePageFocus()
  const say = speakerOf(site)
  return (
    <SiteContext value={site}>
      {site.css && <link rel="stylesheet" href={site.css} precedence="author" />}
      <div className="skip-links" lang={say.lang}>
        <SkipLink to="folio-content">{say('skipToContent')}</SkipLink>
        <SkipLink to="folio-footer">{say('skipToFooter')}</SkipLink>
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
