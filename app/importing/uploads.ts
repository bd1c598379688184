import { realpathSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { isMarkdown, percentDecoded } from '#app/content/file-paths.ts'
import { FolioError } from '#app/folio-error.ts'

/** Where each platform keeps uploads. What follows is the path inside the uploads folder. */
const uploadRoots = [
  /\/wp-content\/(?:uploads\/(?:sites\/\d+\/)?|blogs\.dir\/\d+\/files\/)/,
  /\.files\.wordpress\.com\//,
  /\/files\/(?=\d{4}\/\d\d\/)/,
  /\/content\/(?:images|media|files)\//,
]

/** A copy of the old blog's uploads folder, or of a folder above it. */
export class Uploads {
  private readonly root: string

  constructor(folder: string) {
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      throw new FolioError(
        `--media: ${folder} is not a folder. Give a copy of the old uploads folder.`,
      )
    }
    this.root = realpathSync(folder)
  }

  /** The file that was served at `url`. `isOwn` says that the URL is the old blog's own. */
  find(url: URL, isOwn: boolean): string | undefined {
    // Ghost's resized images are made on request, from the original.
    const address = percentDecoded(url.host + url.pathname).replace(
      /(?<=\/images)\/size\/\w+(\/format\/\w+)?/,
      '',
    )
    const root = uploadRoots.map((pattern) => pattern.exec(address)).find(Boolean)
    if (!root && !isOwn) return undefined

    const segments = address.split('/').slice(1)
    const inside = root ? address.slice(root.index + root[0].length).split('/') : segments
    // A Markdown file beside a post would be published as a post.
    if (isMarkdown(address) || segments.at(-1)?.startsWith('.')) return undefined

    const paths = segments
      .slice(0, segments.length - inside.length + 1)
      .map((_, n) => segments.slice(n).join('/'))
    // WordPress's resized copies are often missing from a backup.
    const originals = paths.map((path) => path.replace(/-(\d+x\d+|scaled)(?=\.\w+$)/, ''))
    const spellings = [...paths, ...originals].flatMap((path) => [
      path.normalize('NFC'),
      path.normalize('NFD'),
    ])
    return new Set(spellings)
      .values()
      .map((path) => this.file(path))
      .find(Boolean)
  }

  private file(path: string): string | undefined {
    const file = join(this.root, path)
    try {
      if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined
      return realpathSync(file).startsWith(join(this.root, sep)) ? file : undefined
    } catch {
      return undefined // No file can have such a name.
    }
  }
}
