import { basename, extname } from 'node:path'
import { slugify } from '#app/content/slug.ts'
import { el, type Html, rewrite } from './html/tree.ts'
import type { Links } from './links.ts'
import type { Place } from './places.ts'
import type { ImportReport } from './report.ts'
import type { Uploads } from './uploads.ts'

/** One post's folder. It gives each address in the post its new form, and collects the files. */
export class Bundle {
  /** From a name in the bundle to the upload that it is a copy of. */
  readonly files = new Map<string, string>()

  constructor(
    private readonly place: Place,
    private readonly links: Links,
    private readonly uploads: Uploads | undefined,
    private readonly report: ImportReport,
  ) {}

  relink(nodes: Html[]): Html[] {
    return rewrite(nodes, ({ tag, attrs, children }) => {
      const { href, src, poster } = attrs
      if (tag === 'a' && href) return el(tag, { ...attrs, href: this.link(href.trim()) }, children)
      if (tag === 'img' && src) return el(tag, { ...attrs, src: this.image(src) })
      if (!['audio', 'video', 'source', 'track'].includes(tag)) return undefined
      const moved = { src: src && this.file(src), poster: poster && this.image(poster) }
      return el(tag, { ...attrs, ...moved }, children)
    })
  }

  image(address: string): string {
    const now = this.file(address)
    const isRemote = !this.files.has(now) && !now.startsWith('data:')
    if (isRemote) this.report.remoteImages.add(structuredClone(now))
    return now
  }

  private link(address: string): string {
    const url = address.startsWith('#') ? null : this.links.resolve(address, this.place)
    if (!url) return address
    const isFile = !['', '.html', '.php'].includes(extname(url.pathname))
    return this.links.newPath(url, this.place) ?? (isFile ? this.file(address) : address)
  }

  private file(address: string): string {
    return this.upload(address) ?? this.links.onOldSite(address, this.place)
  }

  private upload(address: string): string | undefined {
    const url = this.uploads && this.links.resolve(address, this.place)
    const file = url && this.uploads?.find(url, this.links.isOwn(url))
    if (!file) return undefined

    const extension = extname(file)
    const stem = [...slugify(basename(file, extension))].slice(0, 56).join('')
    for (let number = 1; ; number++) {
      const name = `${stem}${number > 1 ? `-${number}` : ''}${extension.toLowerCase()}`
      if (this.files.getOrInsert(name, file) === file) return name
    }
  }
}
