import { postPath } from '#app/content/post-path.ts'
import type { PostPage, PostSummary } from '#app/posts/types.ts'
import { languageOf } from '../language.ts'
import { useSite } from '../shell/site.ts'
import { PostDate } from './byline.tsx'

export function ReadNext({ older, newer, related }: Omit<PostPage, 'post'>) {
  const { language } = useSite()
  return (
    <div className="read-next">
      {(older || newer) && (
        <nav className="neighbours" aria-label="Older and newer posts">
          {newer && <Neighbour post={newer} label="Newer post" side="newer" />}
          {older && <Neighbour post={older} label="Older post" side="older" />}
        </nav>
      )}
      {related.length > 0 && (
        <section className="related" aria-label="Related posts">
          <h2 className="kicker" lang="en">
            Related posts
          </h2>
          <ul>
            {related.map((post) => (
              <li key={post.slug}>
                <PostDate instant={post.publishedAt} />
                <div {...languageOf(post, language)}>
                  <h3>
                    <a href={postPath(post.slug)}>{post.title}</a>
                  </h3>
                  <p className="excerpt">{post.excerpt}</p>
                </div>
              </li>
            ))}
          </ul>
        </section>
      )}
    </div>
  )
}

function Neighbour({ post, label, side }: { post: PostSummary; label: string; side: string }) {
  const { language } = useSite()
  return (
    <a className={side} href={postPath(post.slug)}>
      <span className="kicker" lang="en">
        {label}
      </span>{' '}
      <span {...languageOf(post, language)}>{post.title}</span>
    </a>
  )
}
