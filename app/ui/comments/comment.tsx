import type { ReactNode } from 'react'
import type { PublicComment } from '#app/comments/types.ts'
import { PostDate } from '../post/byline.tsx'
import { useSay } from '../shell/site.ts'

type Props = { comment: PublicComment; href?: string; children?: ReactNode }

export function Comment({ comment, href, children }: Props) {
  const say = useSay()
  const { id, website, isByAuthor } = comment
  const name = <bdi>{comment.name}</bdi>
  const date = <PostDate instant={comment.postedAt} />
  return (
    <div id={`comment-${id}`} className={isByAuthor ? 'comment by-author' : 'comment'}>
      <p className="comment-head">
        {isByAuthor && <strong lang={say.lang}>{say('author')}</strong>}
        {website ? (
          <a href={website} rel="nofollow ugc">
            {name}
          </a>
        ) : (
          name
        )}
        {href ? (
          <a href={href} rel="nofollow">
            {date}
          </a>
        ) : (
          date
        )}
      </p>
      <CommentText html={comment.html} />
      {children}
    </div>
  )
}

export const CommentText = ({ html }: { html: string }) => (
  <div className="comment-text" dir="auto" dangerouslySetInnerHTML={{ __html: html }} />
)
