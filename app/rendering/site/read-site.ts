import { languageTag } from '#app/content/language-tag.ts'
import { limits } from '#app/content/limits.ts'
import { defaultSite, type Site, type SiteLink } from '#app/content/stored-shapes.ts'
import { timeZoneNamed } from '#app/content/time-zone.ts'
import { keyName } from '../front-matter/fields.ts'
import { isData } from '../front-matter/parse.ts'
import { collectWarnings, type Warning } from '../warning.ts'
import { isSafeUrl, linksIn } from './links.ts'
import { readLabels } from './read-labels.ts'
import { type Kind, SiteFile } from './site-file.ts'

export type ReadSite = { site: Site; demo: number; hasTitle: boolean; warnings: Warning[] }

const keys = [
  ...['title', 'description', 'author', 'language', 'timezone', 'pageSize', 'links', 'menu'],
  ...['logo', 'icon', 'css', 'accent', 'font', 'labels', 'comments', 'views', 'demo'],
]
const largestPage = 100

/**
 * What the text of `site.yml` says, else what `fallback` does. A bad value is a `FileFault`.
 * The logo, the icon and the style sheet are left to `renderSite`, since they need their files.
 */
export function readSite(text: string, fallback: Partial<Site>): ReadSite {
  const silent = { ...defaultSite, ...fallback }
  const [warnings, warn] = collectWarnings()
  const file = new SiteFile(text, warn)
  const known = new Set(keys.map(keyName))
  for (const key of file.fields.keys.filter((key) => !known.has(keyName(key)))) {
    warn('setting', `"${key}" is none of ${keys.join(', ')}`)
  }

  const read = <Key extends keyof Site>(key: Key, kind: Kind<Site[Key]>) =>
    file.setting(key, kind) ?? silent[key]
  const site: Site = {
    ...silent,
    title: read('title', anyText),
    description: read('description', anyText),
    author: read('author', anyText),
    language: read('language', ['a code such as en or pt-BR', languageTag]),
    timezone: read('timezone', ['a name such as Europe/Paris', timeZoneNamed]),
    pageSize: read('pageSize', wholeNumber(1, largestPage)),
    links: readLinks(file, 'links') ?? silent.links,
    menu: readLinks(file, 'menu') ?? silent.menu,
    accent: read('accent', hexColour),
    font: read('font', oneOf('serif', 'sans')),
    labels: readLabels(file, warn),
    comments: read('comments', trueOrFalse),
    views: read('views', oneOf('private', 'public', 'off')),
  }
  const demo = file.setting('demo', wholeNumber(0, limits.generatedPosts)) ?? 0
  return { site, demo, hasTitle: file.fields.has('title'), warnings }
}

const anyText: Kind<string> = ['text', (text) => text]

const trueOrFalse: Kind<boolean> = [
  'true or false',
  (text) =>
    /^(?:true|yes|on)$/i.test(text) || (/^(?:false|no|off)$/i.test(text) ? false : undefined),
]

/** Always `#rrggbb`. Text must be opaque to be readable, so an alpha is dropped. */
const hexColour: Kind<string> = [
  'a hex colour such as "#1a6b54"',
  (text) => {
    const digits = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(text.toLowerCase())?.[1]
    return digits && `#${(digits.length > 4 ? digits : digits.replace(/./g, '$&$&')).slice(0, 6)}`
  },
]

const oneOf = <Word extends string>(...words: Word[]): Kind<Word> => [
  `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`,
  (text) => words.find((word) => word === text.toLowerCase()),
]

function wholeNumber(least: number, most: number): Kind<number> {
  const read = (text: string) => {
    const number = /^\+?\d+(?:_\d{3})*(?:\.0)?$/.test(text) ? Number(text.replaceAll('_', '')) : -1
    return number >= least && number <= most ? number : undefined
  }
  return [`a whole number from ${least} to ${most}`, read]
}

function readLinks(file: SiteFile, key: 'links' | 'menu'): SiteLink[] | undefined {
  if (!file.fields.has(key)) return undefined
  const message = `Each of ${key} needs a label, and a url that begins with https:, mailto: or /.`
  const stray = [file.fields.get(key)].flat().find((item) => !isData(item))
  if (stray !== undefined) throw file.fault(key, message, String(stray))

  return linksIn(file.fields.records(key)).map(({ label, url }) => {
    if (!label || !url || !isSafeUrl(url)) throw file.fault(key, message, url ?? label)
    return { label, url }
  })
}
