import { postPath } from '#app/content/post-path.ts'
import { plainTitle } from '#app/content/title.ts'
import type { FullPost } from '#app/posts/types.ts'
import { PageHead } from '../shell/page-head.tsx'
import { Article } from './article.tsx'

/** A standalone page, such as About. It has no date, byline or neighbours. */
export function PageView({ page }: { page: FullPost }) {
  return (
    <>
      <PageHead
        title={plainTitle(page.title)}
        description={page.excerpt}
        path={postPath(page.slug)}
        canonical={page.canonical}
        image={page.cover}
        slug={page.slug}
      />
      <Article post={page} />
    </>
  )
}
