import type { NotedLinks, PostNote } from '#app/content/export-format.ts'
import { limits } from '#app/content/limits.ts'
import { decodeText } from '#app/rendering/decode.ts'
import { redirectPaths } from '#app/rendering/front-matter/aliases.ts'
import type { Target } from '#app/rendering/media/target.ts'
import { readAway, surroundingsOf } from '#app/rendering/provenance.ts'
import type { Blog } from '../folder/blog.ts'
import { type Entry, readBytes } from '../folder/folder.ts'
import type { ReadFile } from '../read-file.ts'

/** An exported text, read as it was where it came from. */
export function readNoted({ site }: Blog, file: Entry, note: PostNote): ReadFile | undefined {
  const { text, exact } = decodeText(readBytes(file, limits.postBytes))
  const post = readAway(text, site, note.provenance)
  if (!post) return undefined
  const { facts, typed, ...rest } = post
  return {
    ...rest,
    markdown: exact,
    surroundings: surroundingsOf(note.provenance, site),
    facts: {
      ...facts,
      wantedSlug: facts.wantedSlug === note.wantedSlug ? note.slug : facts.wantedSlug,
      published: facts.published ?? (note.date ? Date.parse(note.date) : undefined),
      isDraft: facts.isDraft || note.draft === true,
      impliedUrls: redirectPaths(note.urls.map(encodeURI)),
      exportedAs: note.slug,
      feedSlug: note.feedSlug,
    },
  }
}

/** What a URL of an exported text stands for. One that was added since is looked for as usual. */
export function resolveNoted(
  links: NotedLinks,
  url: string,
  resolve: (url: string) => Target,
): Target {
  const link = Object.hasOwn(links, url) ? links[url] : undefined
  const fromTop = (path: string) => resolve(`/${encodeURIComponent(path)}`)
  if (!link) return resolve(url)
  if ('hidden' in link) {
    const target = resolve(url)
    return target.kind === 'post' ? target : { kind: 'missing-post' }
  }
  if ('post' in link) return fromTop(link.post)
  const target = fromTop(link.file)
  if (target.kind !== 'file') return resolve(url)
  if (target.file.digest !== link.exported) return target
  return { kind: 'file', file: { ...target.file, name: link.name, digest: link.digest } }
}
