import { postPath } from '#app/content/post-path.ts'
import type { PostPage, PostSummary } from '#app/posts/types.ts'
import { languageOf } from '../language.ts'
import { useSay, useSite } from '../shell/site.ts'
import { PostDate } from './byline.tsx'
import { Title } from './title.tsx'

export function ReadNext({ older, newer, related }: Omit<PostPage, 'post'>) {
  const { language } = useSite()
  const say = useSay()
  return (
    <div className="read-next">
      {(older || newer) && (
        <nav className="neighbours" aria-label={say('neighbours')}>
          {newer && <Neighbour post={newer} label={say('newerPost')} side="newer" />}
          {older && <Neighbour post={older} label={say('olderPost')} side="older" />}
        </nav>
      )}
      {related.length > 0 && (
        <section className="related" aria-label={say('relatedPosts')}>
          <h2 className="kicker" lang={say.lang}>
            {say('relatedPosts')}
          </h2>
          <ul>
            {related.map((post) => (
              <li key={post.slug}>
                <PostDate instant={post.publishedAt} />
                <div {...languageOf(post, language)}>
                  <h3>
                    <a href={postPath(post.slug)}>
                      <Title text={post.title} />
                    </a>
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
  const say = useSay()
  return (
    <a className={side} href={postPath(post.slug)}>
      <span className="kicker" lang={say.lang}>
        {label}
      </span>{' '}
      <span {...languageOf(post, language)}>
        <Title text={post.title} />
      </span>
    </a>
  )
}
