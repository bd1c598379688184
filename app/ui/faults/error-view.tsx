import { PageTitle } from '../shell/page-title.tsx'

/** Says nothing of the error itself, and needs no settings: the database may be what failed. */
export function ErrorView() {
  return (
    <div className="fault" lang="en" dir="ltr">
      <title>This page could not be loaded</title>
      <PageTitle kicker="Unavailable" title="This page could not be loaded">
        <p className="lede">
          The site is having trouble, or your connection has dropped. Try again in a moment.
        </p>
      </PageTitle>
      <p className="actions">
        {/* biome-ignore lint/a11y/useValidAnchor: an empty href reloads, with or without JavaScript */}
        <a className="button" href="">
          Try again
        </a>
      </p>
    </div>
  )
}
