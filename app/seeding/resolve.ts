import { posix } from 'node:path'
import { isMarkdown, looksLikeFile, percentDecoded } from '#app/content/file-paths.ts'
import { limits } from '#app/content/limits.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import type { LinkedPost, Target } from '#app/rendering/media/target.ts'
import type { Blog } from './folder/blog.ts'
import { type Entry, fileDigest, readBytes } from './folder/folder.ts'
import { type Described, type FindNamed, namedFiles } from './notes/note-names.ts'

/** The post at a path, if the post at `from` may link to it. */
export type PostAt = (source: string, from: string) => LinkedPost | undefined

/** A post that was asked for by `noteReference` comes with its `source`. */
export type Resolve = (reference: string, from: string) => Target & { source?: string }

/**
 * Asks for what `[[name]]` means in a note, or with `isEmbed`, for the text of the note that it means.
 * No URL in a post can ask for that, since a URL's path ends before its `?`.
 */
export const noteReference = (name: string, note: string, isEmbed: boolean): string =>
  `?[[${JSON.stringify([name, note, isEmbed])}`

const neverServed =
  /\.(?:md|markdown|mdx|mk?down|mkdn?|html?|php)(?:~|\.(?:bak|orig|swp))?$|^(?:site|_?config|hugo|zola)\.(?:ya?ml|toml|json)$|^(?:pelican|publish)conf\.py$/i
const pictureTypes = ['jpg', 'jpeg', 'png', 'gif', 'webp', 'svg']
const pageExtension = /(?:\/(?:index\.\w+)?|\.(?:md|markdown|mdx|mk?down|mkdn?|html?))$/i

export function resolver(blog: Blog, postAt: PostAt, posts: Described[]): Resolve {
  const { folder, layout } = blog
  const pageKey = (path: string) => path.normalize('NFC').toLowerCase().replace(pageExtension, '')
  const sources = blog.files.map(({ path }) => ({ path, key: pageKey(path) }))
  const byKey = new Map(sources.map(({ key, path }) => [key, path]))
  const byName = Map.groupBy(sources, ({ key }) => posix.basename(key))

  const factsOf = new Map(posts.map(({ file, facts }) => [file.path, facts]))
  const bySlug = new Map(posts.map(({ file, facts }) => [facts.wantedSlug, file.path]))
  const isHidden = (path: string) => layout.hides.some((test) => test(path))
  let findNamed: FindNamed | undefined
  // Few folders have notes, so the whole of one is listed only for the first name.
  const named: FindNamed = (name, note) => {
    findNamed ??= namedFiles(blog, posts)
    return findNamed(name, note)
  }

  /** Where a generator would look, in order. */
  function places(path: string, from: string): string[] {
    const here = posix.dirname(from)
    const [, alias, aliased = ''] = /^(@site\/|[@~]\/|@(?=\w))(.*)/.exec(path) ?? []
    if (alias) return ['src', '', ...layout.contentFolders].map((root) => posix.join(root, aliased))

    const served = layout.staticFolders.map((root) => posix.join('.', root, path))
    // Hexo keeps a post's files in a folder of the post's name.
    const beside = [here, from.replace(/\.\w+$/, '')].map((root) => posix.join(root, path))
    if (!path.startsWith('/')) return path.startsWith('../') ? beside : [...beside, ...served]
    // The URL may begin with a base path, or with the folders above the one that is seeded.
    const steps = path.split('/').filter(Boolean)
    const tails = steps.slice(1, -1).map((_, index) => steps.slice(index + 1).join('/'))
    const shortened = tails.flatMap((tail) =>
      layout.staticFolders.map((root) => posix.join(root, tail)),
    )
    // A bundle's files are served under the post's URL, which need not resemble its path.
    const isBundled = here !== '.' && looksLikeFile(path)
    const bundled = isBundled ? [posix.join(here, posix.basename(path))] : []
    return [...served, ...shortened, ...bundled]
  }

  function findPost(path: string, from: string): string | undefined {
    const exact = places(path, from)
      .map((place) => byKey.get(pageKey(place)))
      .find(Boolean)
    if (exact || !isMarkdown(path)) return exact ?? sibling(path)
    // Hugo's `ref` and Jekyll's `post_url` give only the end of a path, or more than was seeded.
    const key = `/${pageKey(path).replace(/^(?:\.*\/|@\/)+/, '')}`
    const namesakes = byName.get(posix.basename(key))
    return namesakes?.find((post) => `/${post.key}`.endsWith(key) || key.endsWith(`/${post.key}`))
      ?.path
  }

  /** Where each post's URL ended in a slash, `../name/` was the post beside it. */
  function sibling(path: string): string | undefined {
    const name = /^\.\.\/([^/.]+)\/?$/.exec(path)?.[1]
    return name && bySlug.get(name)
  }

  function findFile(path: string, from: string): Target {
    // Hugo's shortcodes may leave out a picture's extension.
    const spellings = path.endsWith('.*')
      ? pictureTypes.map((type) => path.slice(0, -1) + type)
      : [path]
    const media = factsOf.get(from)?.mediaFolder
    const entries = [...(media ? [posix.join('/', media, path)] : []), ...spellings]
      .flatMap((name) => places(name, from))
      .map((place) => folder.find(place))
    const file = entries.find((entry) => entry?.kind === 'file') ?? inVault(path, from)
    if (!file) {
      const isOutside = entries.some((entry) => entry?.kind === 'outside')
      return isOutside
        ? { kind: 'refused', cause: 'It is a symbolic link to something outside.' }
        : { kind: 'missing' }
    }
    return served(file)
  }

  /** In a vault, an ordinary link too may give no more than a file's name. */
  function inVault(path: string, from: string): Entry | undefined {
    const found = layout.dialect.notes && looksLikeFile(path) && named(posix.basename(path), from)
    return found ? folder.file(found) : undefined
  }

  /** It may be one that the seed leaves out, whose name the link must not keep. */
  function noteInVault(path: string, from: string): string | undefined {
    // `/tags/clay` and `/archive` are addresses on the site, whatever notes there are.
    const isName =
      !looksLikeFile(path) && !/^\/(?:$|(?:tags|authors|posts|archive|search)\b)/.test(path)
    const found = layout.dialect.notes && isName && named(path, from)
    return found && isMarkdown(found) ? found : undefined
  }

  function served(file: Entry): Target {
    if ([file.name, posix.basename(file.realPath)].some((name) => neverServed.test(name))) {
      return { kind: 'refused', cause: 'Sources, pages and settings are never served.' }
    }
    if (layout.hidesAttachments && isHidden(file.path)) {
      return { kind: 'refused', cause: "The site's settings keep it private." }
    }
    return opened(file)
  }

  function findNote(reference: string, from: string): ReturnType<Resolve> {
    const [name, note, isEmbed]: [string, string, boolean] = JSON.parse(reference.slice(3))
    const source = named(name, note)
    const file = source && folder.file(source)
    if (!file) return { kind: 'missing' }
    const post = postAt(source, from)
    if (post) return isEmbed ? opened(file) : { kind: 'post', ...post, source }
    if (!isMarkdown(source)) return served(file)
    // A home page or a folder's index is no post, and no secret either.
    const isIndex = /^(?:_?index|readme)\./i.test(file.name) && !isHidden(source)
    return { kind: isIndex && !factsOf.has(source) ? 'missing' : 'missing-post' }
  }

  return (reference, from) => {
    if (reference.startsWith('?[[')) return findNote(reference, from)
    const path = percentDecoded(reference).replaceAll('\\', '/')
    const source = findPost(path, from) ?? noteInVault(path, from)
    if (!source && !isMarkdown(path)) return findFile(path, from)
    const post = source && postAt(source, from)
    return post ? { kind: 'post', ...post } : { kind: 'missing-post' }
  }
}

function opened(file: Entry): Target {
  try {
    const digest = fileDigest(file, limits.attachmentBytes)
    const read = () => readBytes(file, limits.attachmentBytes)
    return { kind: 'file', file: { path: file.path, name: file.name, digest, read } }
  } catch (error) {
    if (error instanceof FileFault) return { kind: 'refused', cause: error.message }
    throw error
  }
}
