import { digest } from '#app/content/digest.ts'
import type { NotedLink, NotedLinks } from '#app/content/export-format.ts'
import type { Transaction } from '#app/publishing/transaction.ts'
import type { Links } from '#app/rendering/media/target.ts'
import type { ExportedFile } from './types.ts'

/** Writes each picture and attachment once, under `media` as its URL has it. */
export class ExportedMedia {
  readonly #digests = new Map<string, string | undefined>()

  constructor(
    private readonly db: Transaction,
    private readonly write: (file: ExportedFile) => unknown,
  ) {}

  /** Gives the digest of what was written, or nothing for a file that is gone. */
  async add(path: string): Promise<string | undefined> {
    if (!this.#digests.has(path)) {
      const query = { where: { path }, select: { bytes: true } } as const
      const stored =
        (await this.db.asset.findUnique(query)) ?? (await this.db.upload.findUnique(query))
      if (stored) this.write({ path: `media/${path}`, content: stored.bytes })
      this.#digests.set(path, stored ? digest(stored.bytes) : undefined)
    }
    return this.#digests.get(path)
  }

  /** A text's links as its note holds them. `fileOf` gives the path of a post's text. */
  async note(
    links: Links = {},
    fileOf?: (slug: string) => string | undefined,
  ): Promise<NotedLinks> {
    const noted: [string, NotedLink][] = []
    for (const [url, target] of Object.entries(links)) {
      if (target.kind === 'file') {
        const { name, digest, asset } = target.file
        const [path = ''] = asset.paths
        const exported = await this.add(path)
        if (exported) noted.push([url, { file: `media/${path}`, exported, name, digest }])
      } else {
        const post = target.kind === 'post' && fileOf?.(target.slug)
        noted.push([url, post ? { post } : { hidden: true }])
      }
    }
    return Object.fromEntries(noted)
  }
}
