import { countOf } from '../format.ts'
import { PageTitle } from '../shell/page-title.tsx'
import { useSite } from '../shell/site.ts'

const advice = {
  page: { title: 'Page not found', hint: 'The address may be mistyped, or the page has moved.' },
  post: { title: 'Post not found', hint: 'It may have been renamed or withdrawn. Try a search.' },
  tag: { title: 'Tag not found', hint: 'No post has this tag.', index: 'tags' },
  author: { title: 'Author not found', hint: 'No post is by this author.', index: 'authors' },
  month: { title: 'Month not found', hint: 'No post is from this month.', index: 'archive' },
}

export type Missing = { what: keyof typeof advice; last?: { page: number; path: string } }

export function NotFoundView({ data }: { data?: unknown }) {
  const site = useSite()
  const { what, last } = (data ?? { what: 'page' }) as Missing
  const { title, hint, ...more } = advice[what]
  const index = 'index' in more ? more.index : 'archive'
  return (
    <div className="fault" lang="en" dir="ltr">
      <title>{`${title} · ${site.title}`}</title>
      <meta name="robots" content="noindex" />
      <PageTitle kicker="404" title={title}>
        <p className="lede">{last ? `This list has ${countOf(last.page, 'page')}.` : hint}</p>
      </PageTitle>
      <p className="actions">
        {last ? (
          <a className="button" href={last.path}>{`Go to the last page, ${last.page}`}</a>
        ) : (
          <a className="button" href={`/${index}`}>{`Browse the ${index}`}</a>
        )}
        <a href="/">Read the latest posts</a>
      </p>
    </div>
  )
}
