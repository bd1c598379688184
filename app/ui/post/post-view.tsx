import type { PostPage, PostSummary } from '#app/posts/types.ts'
import { languageOf } from '../language.ts'
import { preloadFonts } from '../shell/fonts.ts'
import { useSite } from '../shell/site.ts'
import { Authors, PostDate, PreviewLabel, ReadingTime, Tags } from './byline.tsx'
import { Contents } from './contents.tsx'
import { CoverImage } from './cover-image.tsx'
import { PostHead } from './post-head.tsx'
import { Prose } from './prose.tsx'
import { ReadNext } from './read-next.tsx'

const DAY_MS = 24 * 60 * 60 * 1000

export function PostView({ post, older, newer, related }: PostPage) {
  const site = useSite()
  preloadFonts('prose')
  return (
    <>
      <PostHead post={post} />
      <article key={post.slug} className="post" {...languageOf(post, site.language)}>
        <Header post={post} />
        {post.cover && (
          <CoverImage cover={post.cover} sizes="(min-width: 60rem) 56rem, 90vw" eager />
        )}
        <div className="post-body">
          <Contents post={post} />
          {/* Under `bun dev` the text can change, and new text needs new copy buttons. */}
          <Prose key={post.html} html={post.html} />
        </div>
        {post.tags.length > 0 && (
          <p className="post-tags">
            <Tags tags={post.tags} />
          </p>
        )}
      </article>
      <ReadNext older={older} newer={newer} related={related} />
    </>
  )
}

function Header({ post }: { post: PostSummary }) {
  const site = useSite()
  const { publishedAt, updatedAt } = post
  const updatedLater = updatedAt && Date.parse(updatedAt) - Date.parse(publishedAt) >= DAY_MS
  return (
    <header className="post-header">
      <PreviewLabel post={post} />
      <h1>{post.title}</h1>
      {post.authors.length > 0 && (
        <p className="post-authors">
          <Authors authors={post.authors} />
        </p>
      )}
      <p className="facts" lang={site.language}>
        <PostDate instant={publishedAt} />
        {updatedLater && (
          <span>
            <span lang="en">Updated</span> <PostDate instant={updatedAt} />
          </span>
        )}
        <ReadingTime post={post} />
      </p>
    </header>
  )
}
