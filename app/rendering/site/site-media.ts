import { posix } from 'node:path'
import { digest } from '#app/content/digest.ts'
import type { Cover } from '#app/content/stored-shapes.ts'
import { FileFault } from '../file-fault.ts'
import type { Asset } from '../media/assets.ts'
import type { Links, NamedFile, Target } from '../media/target.ts'
import type { Warn } from '../warning.ts'

export type SiteTools<File> = {
  resolve: (path: string) => Target<File>
  assetOf: (file: File) => Promise<Asset>
  /** Asked of style sheets alone. */
  textOf: (file: File) => string | Promise<string>
}

/** A style sheet as it is served, pointing at stored files. */
export type StyleSheet = { path: string; text: string }

const pictureName = /\.(?:png|jpe?g|gif|webp|avif|svg|ico)$/i
const isElsewhere = (url: string) => /^(?:https?:)?\/\//i.test(url)
const elsewhere = 'It is on another site. Put the file in the folder.'
// A comment comes first, so that nothing inside one is taken for a reference.
const cssReferences =
  /\/\*.*?(?:\*\/|$)|(@import\s*)?(?:url\(\s*(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"'()]+))\s*\)|(?<=@import\s*)(?:"([^"\n]*)"|'([^'\n]*)'))/gis

/** Gathers the files that a site's settings name. One that will not do is a `FileFault`. */
export class SiteMedia<File extends NamedFile> {
  readonly links: Links = {}
  readonly assets = new Set<string>()
  readonly sheets: StyleSheet[] = []
  /** The address of each sheet, or nothing while it is being read. */
  readonly #sheetUrls = new Map<string, string | undefined>()

  constructor(private readonly tools: SiteTools<File>) {}

  async picture(reference: string): Promise<Cover> {
    const file = this.#find(reference)
    if (!pictureName.test(file.name)) throw new FileFault('It is not a picture.')
    const { paths, ...picture } = await this.#store(reference, file)
    return { ...picture, alt: '' }
  }

  /** Gives the sheet's address. A font or picture that it cannot have is only a warning. */
  async styleSheet(reference: string, warn: Warn): Promise<string> {
    const file = this.#find(reference)
    if (!/\.css$/i.test(file.name)) throw new FileFault('It is not a .css file.')
    if (this.#sheetUrls.has(file.digest)) {
      const known = this.#sheetUrls.get(file.digest)
      if (!known) throw new FileFault('It imports itself.')
      return known
    }
    this.#sheetUrls.set(file.digest, undefined)
    await this.#store(reference, file)

    const typed = await this.tools.textOf(file)
    const rewritten = new Map<string, string>()
    for (const [whole, atImport = '', ...spellings] of typed.matchAll(cssReferences)) {
      const url = spellings.find(Boolean)
      if (!url || /^(?:data:|#)/i.test(url) || (isElsewhere(url) && isShown(url))) continue
      const [, path = '', fragment] = /^([^?#]*)[^#]*(.*)/.exec(url) ?? []
      const place = /^\/|:/.test(path) ? path : posix.join(posix.dirname(reference), path)
      try {
        const src = atImport
          ? await this.styleSheet(place, warn)
          : (await this.#store(place, this.#find(place))).src
        rewritten.set(whole, `${atImport}url(${JSON.stringify(src + fragment)})`)
      } catch (error) {
        if (!(error instanceof FileFault)) throw error
        warn('refused', `${url} in ${reference}: ${error.message}`)
      }
    }

    const text = typed.replace(cssReferences, (whole) => rewritten.get(whole) ?? whole)
    const path = `${digest(`sheet ${text}`)}/site.css`
    this.sheets.push({ path, text })
    this.assets.add(path)
    this.#sheetUrls.set(file.digest, `/media/${path}`)
    return `/media/${path}`
  }

  #find(reference: string): File {
    if (isElsewhere(reference)) throw new FileFault(elsewhere)
    const target = this.tools.resolve(reference)
    if (target.kind === 'file') return target.file
    throw new FileFault(target.kind === 'refused' ? target.cause : 'There is no such file.')
  }

  async #store(reference: string, file: File): Promise<Asset> {
    const asset = await this.tools.assetOf(file)
    this.links[reference] = { kind: 'file', file: { name: file.name, digest: file.digest, asset } }
    for (const path of asset.paths) this.assets.add(path)
    return asset
  }
}

/** The Content-Security-Policy lets in pictures from other sites, but no fonts or styles. */
const isShown = (url: string) => pictureName.test(url.replace(/[?#].*/, ''))
