import { languageInName } from './language.ts'

export type FileName = {
  /** The folders above the file or its bundle. */
  folders: string[]
  /** The file's or bundle's name, without extension or language. */
  stem: string
  /** The stem without a leading date. */
  name: string
  date?: string
  language?: string
}

const leadingDate = /^(?:\d{4}[-_.]\d\d?[-_.]\d\d?|(?:19|20)\d\d[01]\d[0-3]\d)[-_. ]+(?=.)/

/** The id that Notion's export adds to the name of a page's file. */
export const notionId = (path: string): string | undefined => / ([\da-f]{32})\.md$/.exec(path)?.[1]

export const withoutNotionId = (name: string): string => name.replace(/ [\da-f]{32}$/, '')

/** What a path says of its post. `rootName` stands for the bundle of a folder seeded by itself. */
export function readFileName(source: string, rootName: string): FileName {
  const folders = source.replace(/\.\w+$/, '').split('/')
  const file = folders.pop() ?? ''
  const [, beforeSuffix = file, suffix] = /^(.+)\.([\w-]+)$/.exec(file) ?? []
  // `notes.ts.md` and `install.sh.md` are not in Tsonga and Serbo-Croatian.
  const language =
    /^(?:ts|sh|so|rs|io|ps|pl|cs|ml|tf)$/.test(suffix ?? '') && beforeSuffix !== 'index'
      ? undefined
      : languageInName(suffix)
  const base = language ? beforeSuffix : file
  // Next.js calls every file under `app` "page".
  const isIndex = /^_?index$/i.test(base) || (base === 'page' && folders.includes('app'))
  const stem = isIndex ? (folders.pop() ?? rootName) : withoutNotionId(base)

  const date = dateInPath([...folders, stem].join('/'))
  const isUnderYear = date && /^\d{4}$/.test(folders.at(-1) ?? '')
  const name = stem.replace(leadingDate, '').replace(isUnderYear ? /^\d\d-\d\d-(?=.)/ : /^$/, '')
  return { folders, stem, name: source === 'content/index.md' ? 'Home' : name, date, language }
}

const datesInPath =
  /(?<=^|\/)(?:(\d{4})[-_./](\d\d?)[-_./](\d\d?)|((?:19|20)\d\d)([01]\d)([0-3]\d))(?=$|[-_./ ])/g

/** The last of `2019-03-01-…`, `2019/03/01/…` and `20190301-…` in a path or URL. */
export function dateInPath(path: string): string | undefined {
  return [...path.matchAll(datesInPath)].at(-1)?.slice(1).filter(Boolean).join('-')
}
