import type { ReadPost } from '#app/audience/report.server.ts'
import { postPath } from '#app/content/post-path.ts'
import { useSay } from '../shell/site.ts'

export function ViewCount({ views, className }: { views: number; className?: string }) {
  const say = useSay()
  return (
    <span className={className} lang={say.lang}>
      {say('viewCount', { count: views })}
    </span>
  )
}

export function MostRead({ posts }: { posts: ReadPost[] }) {
  const say = useSay()
  if (posts.length === 0) return null
  return (
    <section className="most-read">
      <h2 className="kicker" lang={say.lang}>
        {say('mostRead')}
      </h2>
      <ol className="terms">
        {posts.map(({ slug, title, views }) => (
          <li key={slug}>
            <a href={postPath(slug)}>
              <bdi>{title}</bdi> <ViewCount views={views} className="count" />
            </a>
          </li>
        ))}
      </ol>
    </section>
  )
}
