import { PageTitle } from '../shell/page-title.tsx'
import { useSay, useSite } from '../shell/site.ts'

const archive = { path: '/archive', label: 'browseArchive' } as const
const indexes = {
  page: archive,
  post: archive,
  month: archive,
  tag: { path: '/tags', label: 'browseTags' },
  author: { path: '/authors', label: 'browseAuthors' },
} as const

export type Missing = { what: keyof typeof indexes; last?: { page: number; path: string } }

export function NotFoundView({ data }: { data?: unknown }) {
  const site = useSite()
  const say = useSay()
  const { what, last } = (data ?? { what: 'page' }) as Missing
  const title = say(`${what}NotFound`)
  return (
    <div className="fault" lang={say.lang} dir={say.dir}>
      <title>{`${title} · ${site.title}`}</title>
      <meta name="robots" content="noindex" />
      <PageTitle kicker="404" title={title}>
        <p className="lede">
          {last ? say('listLength', { count: last.page }) : say(`${what}Hint`)}
        </p>
      </PageTitle>
      <p className="actions">
        <a className="button" href={(last ?? indexes[what]).path}>
          {last ? say('goToLastPage', { page: last.page }) : say(indexes[what].label)}
        </a>
        <a href="/">{say('readLatest')}</a>
      </p>
    </div>
  )
}
