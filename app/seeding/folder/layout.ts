import { Fields } from '#app/rendering/front-matter/fields.ts'
import { type Entry, type Folder, readText } from './folder.ts'
import { readSettingsFile } from './settings-file.ts'

type Generator = 'jekyll' | 'hexo' | 'hugo' | 'zola' | 'astro' | 'eleventy' | 'docusaurus'

/** Where things are in the seeded folder. Without a generator it is just a folder of posts. */
export type Layout = {
  generator?: Generator
  /** Empty where the generator's config is JavaScript, which is never run. */
  config: Fields
  contentFolders: string[]
  /** What a URL that begins with `/` is looked for in. */
  staticFolders: string[]
  /** Where the old site stood on its host, as `/blog`, if not at the top. */
  basePath?: string
}

const noConfig = new Fields({})

const scriptedConfig = /^(?:\.eleventy|(?:eleventy|astro|docusaurus)\.config)\.[cm]?[jt]s$/

export function detectLayout(folder: Folder): Layout {
  const layout = detectGenerator(folder)
  const { config } = layout
  const script = [...folder.list(folder.root).values()].find(
    ({ name, kind }) => kind === 'file' && scriptedConfig.test(name),
  )
  const urls = script
    ? [/\b(?:base|baseUrl|pathPrefix)\s*:\s*['"](\/.*?)['"]/.exec(readText(script))?.[1]]
    : [config.text('baseurl'), config.text('root'), config.text('url')]
  const basePath = urls
    .map((url) => URL.parse(url ?? '', 'https://old/')?.pathname.replace(/\/$/, ''))
    .find(Boolean)
  return { ...layout, basePath }
}

function detectGenerator(folder: Folder): Layout {
  const names = [...folder.list(folder.root).keys()]
  const has = (pattern: RegExp) => names.some((name) => pattern.test(name))
  const scripted = (generator: Generator, content: string[], served: string[]): Layout => ({
    generator,
    config: noConfig,
    contentFolders: content,
    staticFolders: served,
  })

  if (has(/^docusaurus\.config\.[cm]?[jt]s$/)) return scripted('docusaurus', ['blog'], ['static'])
  if (has(/^astro\.config\.[cm]?[jt]s$/)) return scripted('astro', ['src', 'content'], ['public'])
  if (has(/^(?:\.eleventy|eleventy\.config)\.[cm]?[jt]s$/)) {
    return scripted('eleventy', [''], ['public', 'src', 'content', 'static', ''])
  }
  return (
    hugoOrZola(folder) ??
    jekyllOrHexo(folder) ?? {
      config: noConfig,
      contentFolders: [''],
      staticFolders: ['', 'static', 'public'],
    }
  )
}

function configFile(folder: Folder, names: string[]): Entry | undefined {
  return names
    .flatMap((name) =>
      ['toml', 'yaml', 'yml', 'json'].map((type) => folder.file(`${name}.${type}`)),
    )
    .find(Boolean)
}

function hugoOrZola(folder: Folder): Layout | undefined {
  const names = ['hugo', 'zola', 'config', 'config/_default/hugo', 'config/_default/config']
  const file = configFile(folder, names)
  if (!file) return undefined
  // Hugo lets each table of its config be a file of its own.
  const tables = ['permalinks', 'languages', 'module'].flatMap((name) => {
    const table = configFile(folder, [`config/_default/${name}`])
    return table ? [[name, readSettingsFile(table).data]] : []
  })
  const config = new Fields({ ...readSettingsFile(file).data, ...Object.fromEntries(tables) })
  // A multilingual site may keep each language in a folder of its own under `content`.
  const content = [folder.find('content')?.path ?? [], config.text('contentDir') ?? []]
    .flat()
    .map((path) => folder.find(path)?.path ?? '')
    .filter(Boolean)
  if (content.length === 0) return undefined

  const served = config.list('staticDir')
  return {
    generator: file.name.startsWith('zola') || config.keys.includes('base_url') ? 'zola' : 'hugo',
    config,
    contentFolders: content,
    staticFolders: [...(served.length > 0 ? served : ['static']), 'assets', ...content],
  }
}

function jekyllOrHexo(folder: Folder): Layout | undefined {
  const file = configFile(folder, ['_config'])
  if (!file) return undefined
  const config = readSettingsFile(file)
  const hexoSource = folder.find(config.text('source_dir') ?? 'source')
  if (hexoSource && !config.has('source') && folder.find(`${hexoSource.path}/_posts`)) {
    const folders = [hexoSource.path]
    return { generator: 'hexo', config, contentFolders: folders, staticFolders: folders }
  }
  const folders = [folder.find(config.text('source') ?? '')?.path ?? '']
  return { generator: 'jekyll', config, contentFolders: folders, staticFolders: folders }
}

/** A file's path below the content folder that holds it. */
export function contentPath(layout: Layout, source: string): string {
  const holder = layout.contentFolders.find((path) => source.startsWith(`${path}/`))
  return holder ? source.slice(holder.length + 1) : source
}
