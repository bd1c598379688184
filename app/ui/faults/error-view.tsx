import { use } from 'react'
import { faultLabels } from '#app/content/languages/faults.ts'
import { PageTitle } from '../shell/page-title.tsx'
import { SiteContext, speakerOf } from '../shell/site.ts'

/** Says nothing of the error itself, and needs no settings: the database may be what failed. */
export function ErrorView() {
  const site = use(SiteContext)
  const say = site && speakerOf(site)
  const word = (name: keyof typeof faultLabels) => say?.(name) ?? faultLabels[name]
  return (
    <div className="fault" lang={say?.lang ?? 'en'} dir={say?.dir ?? 'ltr'}>
      <title>{word('notLoaded')}</title>
      <PageTitle kicker={word('unavailable')} title={word('notLoaded')}>
        <p className="lede">{word('notLoadedHint')}</p>
      </PageTitle>
      <p className="actions">
        {/* biome-ignore lint/a11y/useValidAnchor: an empty href reloads, with or without JavaScript */}
        <a className="button" href="">
          {word('tryAgain')}
        </a>
      </p>
    </div>
  )
}
