import { limits } from '#app/content/limits.ts'
import { isPage } from '#app/content/post-path.ts'
import { decodeText } from '#app/rendering/decode.ts'
import { languageInName } from '#app/rendering/front-matter/language.ts'
import type { Place } from '#app/rendering/front-matter/pages.ts'
import {
  type Facts,
  type ReadPost,
  readPost,
  type Surroundings,
} from '#app/rendering/front-matter/read-post.ts'
import { readNoted } from './exported/read-noted.ts'
import type { Blog } from './folder/blog.ts'
import type { PostFile } from './folder/find-posts.ts'
import { readBytes } from './folder/folder.ts'
import { oldUrls } from './old-urls/old-urls.ts'

/** `impliedUrls` are those that the post's generator gave it unasked. */
export type FileFacts = Facts & {
  impliedUrls: string[]
  /** In an exported folder, the slug that the post had and the one that feeds knew it by. */
  exportedAs?: string
  feedSlug?: string
}

export type ReadFile = Pick<ReadPost, 'manuscript' | 'bodyLine'> & {
  facts: FileFacts
  /** The file's exact text. */
  markdown: string
  surroundings: Surroundings
}

const places: Partial<Record<PostFile['role'], Place>> = {
  post: 'posts',
  draft: 'posts',
  page: 'pages',
  'post-or-page': 'both',
}

/** A post, with all that its place in the folder says of it. Nothing for a file that is none. */
export function readFile(blog: Blog, { role, ...file }: PostFile): ReadFile | undefined {
  const note = blog.notes.get(file.path)
  if (note) return readNoted(blog, file, note)

  const { text, exact, guessed } = decodeText(readBytes(file, limits.postBytes))
  const languageFolder = blog.languages.find((path) => file.path.startsWith(path))
  const surroundings: Surroundings = {
    site: blog.site,
    path: file.path,
    rootName: blog.folder.root.name,
    dialect: blog.layout.dialect,
    config: blog.layout.config,
    inherited: blog.inherited(file.path),
    names: blog,
    language: languageInName(languageFolder?.split('/').at(-2)),
    needsDate: role === 'post-if-dated' || role === 'post-or-page',
    place: places[role],
    hasHeader: blog.layout.hasHeaders,
    optIn: blog.layout.optIn,
  }
  const post = readPost(text, surroundings)
  if (!post) return undefined

  const { facts, typed, ...rest } = post
  return {
    ...rest,
    markdown: exact,
    surroundings,
    facts: {
      ...facts,
      ...oldUrls(blog, file.path, typed, { post: role !== 'page', page: isPage(facts.wantedSlug) }),
      isDraft: facts.isDraft || role === 'draft',
      warnings: guessed ? [{ kind: 'encoding' }, ...facts.warnings] : facts.warnings,
    },
  }
}
