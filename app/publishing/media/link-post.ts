import type { Cover } from '#app/database/stored-shapes.ts'
import { FileFault } from '../file-fault.ts'
import type { Entry } from '../folder/folder.ts'
import { unescapeHtml } from '../markdown/html-text.ts'
import { collectWarnings, type Warning } from '../warning.ts'
import type { Asset } from './assets.ts'
import { looksLikeFile, percentDecoded, type Target, targetStamp } from './resolve.ts'

export type Linked = {
  html: string
  cover?: Cover
  assets: string[]
  /** For each local URL in the post, the stamp of what it stood for. */
  references: [path: string, stamp: string][]
  warnings: Warning[]
}

type Tools = { resolve: (path: string) => Target; assetOf: (file: Entry) => Promise<Asset> }

/** Where a reference leads now: somewhere new, nowhere, or wherever it did. */
type Outcome = Pick<Asset, 'src' | 'width' | 'height' | 'srcset'> | 'nowhere' | 'unchanged'

const tagsWithUrls = /<(a|img|video|audio|source|track) [^>]*>/g
const urlAttributes = / (href|src|poster)="([^"]*)"/g
const isLocal = (url: string) => !/^(?:[a-z][\w+.-]*:|\/\/|[#?]|$)/i.test(url)
const servedByFolio =
  /\/(?:(?:rss|atom|sitemap)\.xml|feed\.json|robots\.txt)$|^\/(?:posts|tags|authors)\/[^/]+$/
const column = 720

/** Points a post's local URLs at stored files and at other posts. */
export async function linkPost(
  html: string,
  cover: Cover | undefined,
  tools: Tools,
): Promise<Linked> {
  const [warnings, warn] = collectWarnings()
  const references = new Map<string, string>()
  const assets = new Set<string>()

  async function follow(url: string, isLink: boolean): Promise<Outcome> {
    const [, path = '', fragment = ''] = /^([^?#]*)[^#]*(.*)/s.exec(url) ?? []
    const target = tools.resolve(path)
    references.set(path, targetStamp(target))
    const isPage = isLink && (!looksLikeFile(path) || servedByFolio.test(path))
    const drop = (kind: Warning['kind'], cause?: string): Outcome => {
      warn(kind, percentDecoded(path) + (cause ? `: ${cause}` : ''))
      return 'nowhere'
    }

    switch (target.kind) {
      case 'post':
        return { src: `/posts/${encodeURIComponent(target.slug)}${fragment}` }
      case 'missing-post':
        return drop('link')
      case 'missing':
        if (!isPage) drop('missing')
        // Something in front of Folio may serve it, and a link that fails harms less than a gap.
        return isLink && (isPage || path.startsWith('/')) ? 'unchanged' : 'nowhere'
      case 'refused':
        return isPage ? 'unchanged' : drop('refused', target.cause)
      case 'file':
        try {
          const { paths, ...asset } = await tools.assetOf(target.file)
          for (const stored of paths) assets.add(stored)
          return { ...asset, src: asset.src + fragment }
        } catch (error) {
          if (!(error instanceof FileFault)) throw error
          return drop('refused', error.message)
        }
    }
  }

  const rewritten = new Map<string, string>()
  for (const [tag, name] of html.matchAll(tagsWithUrls)) {
    let result = tag
    for (const [attribute, key, url = ''] of tag.matchAll(urlAttributes)) {
      const outcome = isLocal(url) ? await follow(unescapeHtml(url), name === 'a') : 'unchanged'
      if (outcome === 'unchanged') continue
      const replacement = outcome === 'nowhere' ? '' : ` ${key}="${Bun.escapeHTML(outcome.src)}"`
      result = result.replace(attribute, () => replacement)
      if (name === 'img' && outcome !== 'nowhere') result = withSizes(result, outcome)
    }
    if (name === 'img' && !result.includes(' src="')) result = missingImage(tag)
    if (result !== tag) rewritten.set(tag, result)
  }

  async function followCover({ src, alt }: Cover): Promise<Cover | undefined> {
    if (!isLocal(src)) return /^(?:https?:)?\/\//i.test(src) ? { src, alt } : undefined
    const outcome = await follow(src, false)
    return typeof outcome === 'string' ? undefined : { ...outcome, alt }
  }

  return {
    html:
      rewritten.size > 0 ? html.replace(tagsWithUrls, (tag) => rewritten.get(tag) ?? tag) : html,
    cover: cover && (await followCover(cover)),
    assets: [...assets],
    references: [...references],
    warnings,
  }
}

function missingImage(tag: string): string {
  return `<span class="missing-image">${/ alt="([^"]*)"/.exec(tag)?.[1] || 'Image'}</span>`
}

/** A width or height that the author chose stays, and the other follows from it. */
function withSizes(tag: string, { width, height, srcset }: Partial<Asset>): string {
  if (!width || !height) return tag
  const chosen = (name: string) => Number(new RegExp(` ${name}="(\\d+)(?:px)?"`).exec(tag)?.[1])
  const scale = chosen('width') / width || chosen('height') / height || 1
  const shown = Math.round(width * scale)
  const widest = Math.min(shown, column)
  const versions = srcset
    ? ` srcset="${srcset}" sizes="(max-width: ${widest}px) 100vw, ${widest}px"`
    : ''
  return tag
    .replace(/ (?:width|height)="[^"]*"/g, '')
    .replace(/ ?\/?>$/, ` width="${shown}" height="${Math.round(height * scale)}"${versions} />`)
}
