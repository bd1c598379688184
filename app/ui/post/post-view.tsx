import type { ReactNode } from 'react'
import type { PostPage, PostSummary } from '#app/posts/types.ts'
import { ViewCount } from '../audience/counts.tsx'
import { useSay, useSite } from '../shell/site.ts'
import { Article } from './article.tsx'
import { Authors, PostDate, ReadingTime, Tags } from './byline.tsx'
import { PostHead } from './post-head.tsx'
import { WrittenBy } from './profile.tsx'
import { ReadNext } from './read-next.tsx'

const DAY_MS = 24 * 60 * 60 * 1000

/** Null or absent where counts are not public. */
type Counted = { views?: number | null }

/** `children` are its comments. */
type Props = PostPage & Counted & { children?: ReactNode }

export function PostView({ post, older, newer, related, views, children }: Props) {
  return (
    <>
      <PostHead post={post} />
      <Article post={post} byline={<Byline post={post} views={views} />}>
        {post.tags.length > 0 && (
          <p className="post-tags">
            <Tags tags={post.tags} />
          </p>
        )}
        <WrittenBy authors={post.authors} />
      </Article>
      {children}
      <ReadNext older={older} newer={newer} related={related} />
    </>
  )
}

function Byline({ post, views }: { post: PostSummary } & Counted) {
  const site = useSite()
  const say = useSay()
  const { publishedAt, updatedAt } = post
  const [beforeDate, afterDate] = say('updated').split('{date}')
  const updatedLater = updatedAt && Date.parse(updatedAt) - Date.parse(publishedAt) >= DAY_MS
  return (
    <>
      {post.authors.length > 0 && (
        <p className="post-authors">
          <Authors authors={post.authors} />
        </p>
      )}
      <p className="facts" lang={site.language}>
        <PostDate instant={publishedAt} />
        {updatedLater && (
          <span>
            <span lang={say.lang}>{beforeDate}</span>
            <PostDate instant={updatedAt} />
            {afterDate}
          </span>
        )}
        <ReadingTime post={post} />
        {typeof views === 'number' && <ViewCount views={views} />}
      </p>
    </>
  )
}
