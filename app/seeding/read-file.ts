import { limits } from '#app/content/limits.ts'
import { decodeText } from '#app/rendering/decode.ts'
import { languageInName } from '#app/rendering/front-matter/language.ts'
import { type Facts, type ReadPost, readPost } from '#app/rendering/front-matter/read-post.ts'
import type { Blog } from './folder/blog.ts'
import type { PostFile } from './folder/find-posts.ts'
import { readBytes } from './folder/folder.ts'
import { oldUrls } from './old-urls/old-urls.ts'

/** `impliedUrls` are those that the post's generator gave it unasked. */
export type FileFacts = Facts & { impliedUrls: string[] }

export type ReadFile = Pick<ReadPost, 'manuscript' | 'bodyLine'> & { facts: FileFacts }

/** A post, with all that its place in the folder says of it. Nothing for a file that is none. */
export function readFile(blog: Blog, { role, ...file }: PostFile): ReadFile | undefined {
  const { text, guessed } = decodeText(readBytes(file, limits.postBytes))
  const post = readPost(text, {
    site: blog.site,
    path: file.path,
    rootName: blog.folder.root.name,
    dialect: blog.layout.dialect,
    config: blog.layout.config,
    inherited: blog.inherited(file.path),
    names: blog,
    needsDate: role === 'post-if-dated',
  })
  if (!post) return undefined

  const { facts, typed, ...rest } = post
  const languageFolder = blog.languages.find((path) => file.path.startsWith(path))
  return {
    ...rest,
    facts: {
      ...facts,
      ...oldUrls(blog, file.path, typed),
      isDraft: facts.isDraft || role === 'draft',
      language: facts.language ?? languageInName(languageFolder?.split('/').at(-2)),
      warnings: guessed ? [{ kind: 'encoding' }, ...facts.warnings] : facts.warnings,
    },
  }
}
