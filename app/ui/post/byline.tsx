// The facts about a post that its own page and its entry in a list both show.

import { listPath } from '#app/posts/paths.ts'
import type { PostSummary, Term } from '#app/posts/types.ts'
import { formatDate } from '../format.ts'
import { useSay, useSite } from '../shell/site.ts'

export function PostDate({ instant }: { instant: string }) {
  return <time dateTime={instant}>{formatDate(useSite(), instant)}</time>
}

export function ReadingTime({ post }: { post: PostSummary }) {
  const say = useSay()
  return <span lang={say.lang}>{say('readingTime', { count: post.readingMinutes })}</span>
}

export function PreviewLabel({ post }: { post: PostSummary }) {
  return post.previewLabel && <strong className="preview-label">{post.previewLabel}</strong>
}

export function Authors({ authors }: { authors: Term[] }) {
  return authors.map(({ name, slug }) => (
    <a key={slug} className="author" href={listPath({ kind: 'author', slug })} rel="author">
      {name}
    </a>
  ))
}

export function Tags({ tags }: { tags: Term[] }) {
  return tags.map(({ name, slug }) => (
    <a key={slug} className="tag" href={listPath({ kind: 'tag', slug })} rel="tag">
      {name}
    </a>
  ))
}
