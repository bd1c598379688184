import { postPath } from '#app/content/post-path.ts'
import { createPager } from '#app/pagination/index.ts'
import { openList } from '#app/posts/lists.server.ts'
import { listPath, underList } from '#app/posts/paths.ts'
import { withBodies } from '#app/posts/post.server.ts'
import type { ListName } from '#app/posts/types.ts'
import { absoluteHtml, absoluteUrl } from './absolute-html.ts'

const POSTS_IN_A_FEED = 20

export type Channel = NonNullable<Awaited<ReturnType<typeof channelOf>>>

/** All that a feed says of a list, whatever its format. */
export async function channelOf(name: ListName, file: string) {
  const list = await openList(name)
  if (!list) return null
  const { site, term, source } = list
  const [rows] = await createPager(source).withCursor({ limit: POSTS_IN_A_FEED })

  const entries = (await withBodies(rows)).map((post) => {
    const url = site.url + postPath(post.slug)
    return {
      id: site.url + entryPath(post.entrySlug),
      url,
      title: post.title,
      excerpt: post.excerpt,
      html: absoluteHtml(post.html, url),
      image: post.cover ? absoluteUrl(post.cover.src, url) : undefined,
      language: post.language ?? undefined,
      publishedAt: post.publishedAt,
      changedAt: latest([post.publishedAt, post.updatedAt ?? post.publishedAt]),
      authors: post.authors.map(({ name }) => name),
      tags: post.tags.map(({ name }) => name),
    }
  })
  return {
    title: term ? `${term.name} · ${site.title}` : site.title,
    description: site.description || site.title,
    author: site.author ?? site.title,
    language: site.language,
    pageUrl: site.url + listPath(name),
    feedUrl: site.url + underList(name, file),
    changedAt: latest(entries.map(({ changedAt }) => changedAt)),
    entries,
  }
}

const entryPath = (entrySlug: string) => entrySlug.replace(/^[^#]*/, postPath)

const latest = (times: string[]): string => times.toSorted().at(-1) ?? new Date(0).toISOString()
