import type { ReactNode } from 'react'
import { isPage, postPath } from '#app/content/post-path.ts'
import type { Fragment, PostSummary } from '#app/posts/types.ts'
import { languageOf } from '../language.ts'
import { Authors, PostDate, PreviewLabel, ReadingTime, Tags } from '../post/byline.tsx'
import { CoverImage } from '../post/cover-image.tsx'
import { Title } from '../post/title.tsx'
import { useSite } from '../shell/site.ts'

const TAGS_SHOWN = 3

type Props = {
  post: PostSummary
  /** The first post of a page is likely to be in view, so its cover is not put off. */
  first?: boolean
  /** Search shows these with the matches marked. */
  title?: Fragment[]
  excerpt?: ReactNode
}

export function PostEntry({ post, first, title, excerpt = post.excerpt }: Props) {
  const language = languageOf(post, useSite().language)
  return (
    <article className="entry" data-slug={post.slug}>
      <p className="entry-when">
        {!isPage(post.slug) && <PostDate instant={post.publishedAt} />}
        <ReadingTime post={post} />
        <PreviewLabel post={post} />
      </p>
      <div className="entry-text" dir={language.dir}>
        <h2 lang={language.lang}>
          <a href={postPath(post.slug)}>
            <Title text={post.title} fragments={title} />
          </a>
        </h2>
        {excerpt && (
          <p className="excerpt" lang={language.lang}>
            {excerpt}
          </p>
        )}
        {post.authors.length + post.tags.length > 0 && (
          <p className="entry-terms">
            <Authors authors={post.authors} />
            <Tags tags={post.tags.slice(0, TAGS_SHOWN)} />
          </p>
        )}
      </div>
      {post.cover && (
        <CoverImage cover={post.cover} sizes="(min-width: 48rem) 20rem, 90vw" eager={first} />
      )}
    </article>
  )
}
