import { listPath } from '#app/posts/paths.ts'
import type { ListName, ListPage } from '#app/posts/types.ts'
import { toQuery } from '../query.ts'
import { useSay } from '../shell/site.ts'
import { EmptyBlog } from './empty-blog.tsx'
import { ListHeading } from './list-heading.tsx'
import { pagePath } from './page-path.ts'
import { Pager } from './pager.tsx'
import { PostEntry } from './post-entry.tsx'

export type NumberedViewProps = { list: ListName; listPage: ListPage }

export function NumberedView({ list, listPage }: NumberedViewProps) {
  const say = useSay()
  const { page, pageCount, from, to, total, term, posts } = listPage
  const feedPath = listPath(list) + toQuery({ page: page > 1 ? page : undefined })
  return (
    <>
      <ListHeading
        list={list}
        term={term}
        path={pagePath(list, page)}
        place={say('pageOf', { page, pages: pageCount })}
      >
        {total > 0 && <span>{say('postRange', { from, to, total })}</span>}
        {total > 0 && <a href={feedPath}>{say('scrollOn')}</a>}
      </ListHeading>
      {total === 0 && <EmptyBlog />}
      <div className="entries">
        {posts.map((post, index) => (
          <PostEntry key={post.slug} post={post} first={index === 0} />
        ))}
      </div>
      <Pager page={page} pageCount={pageCount} pathOf={(number) => pagePath(list, number)} />
    </>
  )
}
