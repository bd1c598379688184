import type { ExportFile } from '../export-file.ts'
import { linkedFragments } from '../html/anchors.ts'
import { plainTitle } from '../html/plain-text.ts'
import type { Element } from '../html/tree.ts'
import { type OldBlog, type OldPost, publicName } from '../old-blog.ts'
import type { ImportReport } from '../report.ts'
import { contentOf, entries, field } from '../xml.ts'
import { bodyOf } from './body.ts'
import { commentsOf } from './comments.ts'
import { likeliestZone } from './dates.ts'
import { leftOutAs, postOf } from './items.ts'
import { Library } from './library.ts'
import { channelEntries, metaValues } from './wxr.ts'

/** Reads WXR 1.0 to 1.2. */
export async function readWordPress(file: ExportFile, report: ImportReport): Promise<OldBlog> {
  const channel = new Map<string, string>()
  const names = new Map<string, string>()
  const authorSigns = new Set<string>()
  const library = new Library()
  const fragments = new Set<string>()
  const found: { post: OldPost; coverId?: string }[] = []

  for await (const entry of channelEntries(file)) {
    if (entry.tag === 'wp:author' || entry.tag === 'wp:wp_author') {
      names.set(field(entry, 'wp:author_login'), authorName(entry))
      for (const sign of ['id', 'email']) authorSigns.add(field(entry, `wp:author_${sign}`))
    } else if (entry.tag === 'item') {
      library.add(entry)
      const kind = leftOutAs(entry)
      if (kind) {
        report.leftOut.add(kind)
        report.leftOut.add('comment', entries(entry, 'wp:comment').length)
        continue
      }
      // Cloned, because a string cut from a piece of the file keeps that whole piece in memory.
      found.push(
        structuredClone({ post: postOf(entry), coverId: metaValues(entry, '_thumbnail_id')[0] }),
      )
      for (const id of structuredClone(linkedFragments(field(entry, 'content:encoded'))))
        fragments.add(id)
    } else if (!channel.has(entry.tag)) channel.set(entry.tag, contentOf(entry))
  }

  const posts = found.map(({ post, coverId }) => {
    const cover = library.attachments.get(coverId ?? '')
    if (!cover && Number(coverId) > 0) report.leftOut.add('unexported cover')
    post.cover = cover && { url: cover.url, alt: cover.alt }
    post.authors = post.authors.map((login) => names.get(login) ?? publicName(plainTitle(login)))
    return post
  })

  const timezone = likeliestZone(posts.map((post) => post.date ?? ''))
  if (timezone && timezone !== 'UTC') {
    report.notes.push(
      `WordPress exports no time zone. site.yml has ${timezone}, which fits the dates best.`,
    )
  }
  return {
    platform: 'WordPress',
    site: {
      title: plainTitle(channel.get('title') ?? ''),
      description: plainTitle(channel.get('description') ?? ''),
      language: channel.get('language'),
      timezone,
    },
    urls: ['link', 'wp:base_blog_url'].flatMap((tag) => channel.get(tag) ?? []),
    posts,
    fragments,
    async *bodies() {
      for await (const entry of channelEntries(file)) {
        if (entry.tag !== 'item' || leftOutAs(entry)) continue
        const comments = commentsOf(entry, authorSigns, report.leftOut)
        yield { body: bodyOf(entry, library, report), comments }
      }
    },
  }
}

function authorName(author: Element): string {
  const name = (part: string) => plainTitle(field(author, `wp:author_${part}`))
  return publicName(
    name('display_name'),
    `${name('first_name')} ${name('last_name')}`,
    name('login'),
  )
}
