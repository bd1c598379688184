import { posix } from 'node:path'
import { FolioError } from '#app/folio-error.ts'
import { type Entry, type Folder, readText } from './folder.ts'
import { contentPath, type Layout } from './layout.ts'

type Test = (path: string) => boolean

/** The outermost folder of a path that begins with `_`, and is not one that holds posts by custom. */
export const underscoredFolder = (path: string): string | undefined =>
  /^(?:.*?\/)??_(?!(?:posts|drafts?|i18n)\/)[^/]*(?=\/)/i.exec(path)?.[0]

/** Whether the folder's generator would leave a file out, by its own rules or by its settings. */
export function ignoring(folder: Folder, layout: Layout): Test {
  const tests = rules(folder, layout)
  return (path) => tests.some((test) => test(path))
}

function rules(folder: Folder, layout: Layout): Test[] {
  const { generator, config } = layout
  const inContent = (test: Test) => (path: string) => test(contentPath(layout, path))
  switch (generator) {
    case 'jekyll':
      return jekyllRules(layout).map(inContent)
    case 'hexo':
      return [
        inContent(isUnderscored),
        ...config.list('skip_render').map(glob).map(inContent),
        ...config.list('ignore').map(glob),
      ]
    case 'hugo':
      return [
        ...config.list('ignoreFiles').map((pattern) => hugoPattern(pattern, folder)),
        ...config
          .record('module')
          .records('mounts')
          .flatMap((mount) => {
            const source = mount.text('source') ?? ''
            const anyDepth = (pattern: string) =>
              pattern.includes('/') ? pattern : `**/${pattern}`
            return mount
              .list('excludeFiles')
              .map((name) => glob(posix.join(source, anyDepth(name))))
          }),
      ]
    case 'zola':
      return config
        .list('ignored_content')
        .map(wildcard)
        .flatMap((test) => [(path) => test(`/${path}`), inContent(test)])
    case 'astro': {
      const hiding = usesLoaders(folder) ? /^src\/pages\// : /^src\/(?:pages|content)\//
      return [(path) => hiding.test(path) && isUnderscored(path)]
    }
    case 'eleventy':
      return eleventyRules(folder)
    case 'docusaurus':
      return [isUnderscored]
    default: {
      // A posts folder that is seeded by itself may still show whose it is.
      const { name } = folder.root
      const isDocusaurus = name === 'blog' && folder.file('authors.yml')
      if (isDocusaurus || name === '_posts') return [isUnderscored]
      return [(path) => isUnderscored(path.split('_posts/')[1] ?? '')]
    }
  }
}

const isUnderscored: Test = (path) => underscoredFolder(path) !== undefined

/** A pattern that names a folder takes all that is in it. */
const orAbove =
  (test: Test): Test =>
  (path) =>
    test(path) || (path.lastIndexOf('/') > 0 && orAbove(test)(posix.dirname(path)))

const relative = (pattern: string) => posix.join('.', pattern).replace(/\/$/, '')

function glob(pattern: string): Test {
  const compiled = new Bun.Glob(relative(pattern).replace(/^!/, '\\!'))
  return orAbove((path) => compiled.match(path))
}

/** As in Jekyll and Zola, where `*` matches `/` too. */
function wildcard(pattern: string): Test {
  const flat = (text: string) => text.replaceAll('/', '\x1f')
  const compiled = new Bun.Glob(flat(pattern.replaceAll('**/', '{,*/}')).replace(/^!/, '\\!'))
  return orAbove((path) => compiled.match(flat(path)))
}

function jekyllRules({ config }: Layout): Test[] {
  const included = config.list('include').map(relative)
  const excluded = config
    .list('exclude')
    .filter((pattern) => !included.includes(relative(pattern)))
    .map((pattern) => posix.join('.', pattern))
  const isHiddenPost: Test = (path) => {
    const hidden = path.includes('_posts/') && underscoredFolder(path)
    return !!hidden && !included.includes(hidden) && !included.includes(posix.basename(hidden))
  }
  return [
    isHiddenPost,
    (path) => excluded.some((start) => path.startsWith(start)),
    ...excluded.map(wildcard),
  ]
}

/** Hugo tries its regular expressions on a file's whole path. */
function hugoPattern(pattern: string, folder: Folder): Test {
  const root = pattern.startsWith('^') ? folder.root.realPath : ''
  const [, flags, source = ''] = /^(?:\(\?([ims]+)\))?(.*)/s.exec(pattern) ?? []
  try {
    const compiled = new RegExp(source, flags)
    return orAbove((path) => compiled.test(`${root}/${path}`) || compiled.test(path))
  } catch {
    throw new FolioError(`ignoreFiles has "${pattern}", which Folio cannot read as a pattern.`)
  }
}

/** Astro's loaders publish folders that begin with `_`. Its older collections do not. */
function usesLoaders(folder: Folder): boolean {
  return ['src/content.config', 'src/content/config']
    .flatMap((name) =>
      ['ts', 'mts', 'js', 'mjs'].flatMap((type) => folder.file(`${name}.${type}`) ?? []),
    )
    .some((file) => /\bloader\s*:/.test(readText(file)))
}

/** Eleventy reads its ignore file in the site's folder and in the input folder, and Git's too. */
function eleventyRules(folder: Folder): Test[] {
  const top = folder.list(folder.root)
  const inputs = [...top.values()].filter(({ path }) => folder.find(path)?.kind === 'folder')
  const lists = [
    top.get('.gitignore'),
    ...[folder.root, ...inputs].map((entry) => folder.list(entry).get('.eleventyignore')),
  ]
  return lists
    .filter((file): file is Entry => file?.kind === 'file')
    .flatMap((file) =>
      readText(file)
        .split('\n')
        .map((line) => line.trim())
        .filter((line) => /^[^#!]/.test(line))
        .map((line) => glob(posix.join(posix.dirname(file.path), line))),
    )
}
