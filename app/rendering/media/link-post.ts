import { looksLikeFile, percentDecoded } from '#app/content/file-paths.ts'
import { postPath } from '#app/content/post-path.ts'
import type { Cover } from '#app/content/stored-shapes.ts'
import { FileFault } from '../file-fault.ts'
import { collectWarnings, type Warning } from '../warning.ts'
import type { Asset } from './assets.ts'
import { addSizes, attributesOf, missingImage, openingTag, pictureLink } from './tags.ts'
import type { Links, NamedFile } from './target.ts'
import { type Target, targetStamp } from './target.ts'

export type Linked = {
  html: string
  cover?: Cover
  assets: string[]
  /** For each local URL in the post, the stamp of what it stood for. */
  references: [path: string, stamp: string][]
  links: Links
  warnings: Warning[]
}

type Tools<File> = {
  resolve: (path: string) => Target<File>
  assetOf: (file: File) => Promise<Asset>
}

/** Where a reference leads now: somewhere new, nowhere, or wherever it did. */
type Outcome = Pick<Asset, 'src' | 'width' | 'height' | 'srcset'> | 'nowhere' | 'unchanged'

const tagsWithUrls = /<(a|img|video|audio|source|track) [^>]*>/g
const isLocal = (url: string) => !/^(?:[a-z][\w+.-]*:|\/\/|[#?]|$)/i.test(url)
/** Of the common browsers, only Safari shows these. */
const rarelyShown = /\.(?:hei[cf]|tiff?|jxl|jp2|psd)(?:#|$)/
const servedByFolio =
  /\/(?:(?:rss|atom|sitemap)\.xml|feed\.json|robots\.txt)$|^\/(?:posts|tags|authors)\/[^/]+$/

/** Points a post's local URLs at stored files and at other posts. */
export async function linkPost<File extends NamedFile>(
  html: string,
  cover: Cover | undefined,
  tools: Tools<File>,
): Promise<Linked> {
  const [warnings, warn] = collectWarnings()
  const references = new Map<string, string>()
  const links = new Map<string, Links[string]>()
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
        links.set(path, target)
        return { src: postPath(target.slug) + fragment }
      case 'missing-post':
        links.set(path, target)
        return drop('link')
      case 'missing':
        if (!isPage) drop('missing')
        // Something in front of Folio may serve it, and a link that fails harms less than a gap.
        return isLink && (isPage || path.startsWith('/')) ? 'unchanged' : 'nowhere'
      case 'refused':
        return isPage ? 'unchanged' : drop('refused', target.cause)
      case 'file':
        try {
          const { name, digest } = target.file
          const file = { name, digest, asset: await tools.assetOf(target.file) }
          links.set(path, { kind: 'file', file })
          const { paths, ...asset } = file.asset
          for (const stored of paths) assets.add(stored)
          if (!isLink && rarelyShown.test(asset.src))
            warn(
              'picture',
              `${percentDecoded(path)}: Most browsers cannot show this format. Save it as JPEG or PNG.`,
            )
          return { ...asset, src: asset.src + fragment }
        } catch (error) {
          if (!(error instanceof FileFault)) throw error
          return drop('refused', error.message)
        }
    }
  }

  /** Gives nothing for a tag that can stay as it is. */
  async function relink(tag: string, name: string): Promise<string | undefined> {
    const attributes = attributesOf(tag)
    let isChanged = false
    for (const key of ['href', 'src', 'poster']) {
      const url = attributes.get(key) ?? ''
      const outcome = isLocal(url) ? await follow(url, name === 'a') : 'unchanged'
      if (outcome === 'unchanged') continue
      isChanged = true
      if (outcome === 'nowhere') attributes.delete(key)
      else attributes.set(key, outcome.src)
      if (name === 'img' && outcome !== 'nowhere') addSizes(attributes, outcome)
    }
    if (name === 'img' && !attributes.has('src')) return missingImage(attributes)
    if (name === 'img' && isChanged && rarelyShown.test(attributes.get('src') ?? ''))
      return pictureLink(attributes)
    return isChanged ? openingTag(name, attributes) : undefined
  }

  const rewritten = new Map<string, string | undefined>()
  for (const [tag, name = ''] of html.matchAll(tagsWithUrls))
    rewritten.set(tag, await relink(tag, name))

  async function followCover({ src, alt }: Cover): Promise<Cover | undefined> {
    if (!isLocal(src)) return /^(?:https?:)?\/\//i.test(src) ? { src, alt } : undefined
    const outcome = await follow(src, false)
    return typeof outcome === 'string' || rarelyShown.test(outcome.src)
      ? undefined
      : { ...outcome, alt }
  }

  return {
    html: html.replace(tagsWithUrls, (tag) => rewritten.get(tag) ?? tag),
    cover: cover && (await followCover(cover)),
    assets: [...assets],
    references: [...references],
    links: Object.fromEntries(links),
    warnings,
  }
}
