import type { OnProgress } from '#app/content/progress.ts'
import { FolioError } from '#app/folio-error.ts'
import { OutputFolder } from '#app/output-folder.ts'
import { Bundle } from './bundle.ts'
import { writeComments } from './comments/write.ts'
import { isDisqus, type PostAddresses, readDisqus, writeDisqus } from './disqus.ts'
import { type ExportFile, openExport } from './export-file.ts'
import { readGhost } from './ghost/read-ghost.ts'
import { keepAnchors } from './html/anchors.ts'
import { markFootnotes } from './html/footnotes.ts'
import { tidy } from './html/tidy.ts'
import { Links } from './links.ts'
import { toMarkdown } from './markdown/to-markdown.ts'
import type { OldBlog, OldPost } from './old-blog.ts'
import { type Place, placePosts } from './places.ts'
import { postFile, siteFile } from './post-file.ts'
import { ImportReport } from './report.ts'
import { Uploads } from './uploads.ts'
import { readWordPress } from './wordpress/read-wordpress.ts'

type ImportOptions = {
  /** A WordPress, Ghost or Disqus export. */
  file: string
  folder: string
  /** A copy of the old uploads folder. */
  media?: string
  /** Reads the posts that a folder holds, for an export that has only comments. */
  addressesIn: (folder: string) => Promise<PostAddresses>
  onProgress?: OnProgress
}

/**
 * Turns an export into a folder that the seed reads. The file is read twice: first whole, for all
 * but the bodies, so that a damaged one writes nothing and every link's target is known; then post
 * by post, so that memory does not grow with the text.
 */
export async function importBlog({
  file,
  folder,
  media,
  addressesIn,
  onProgress,
}: ImportOptions): Promise<ImportReport> {
  const report = new ImportReport(folder, media)
  let isReading = true
  try {
    const uploads = media === undefined ? undefined : new Uploads(media)
    const source = await openExport(file, report, (done, total) => {
      if (isReading) onProgress?.({ label: 'Reading the export', done, total })
    })
    if (isDisqus(source)) {
      const [addresses, disqus] = [await addressesIn(folder), await readDisqus(source)]
      isReading = false
      writeDisqus(disqus, addresses, report)
      return report
    }
    const blog = await readBlog(source, report)
    isReading = false
    // What the reader indexed is garbage now, and can be as large as what it gives.
    Bun.gc(true)
    await writeBlog(blog, uploads, report, (done) =>
      onProgress?.({ label: 'Writing posts', done, total: blog.posts.length }),
    )
    return report
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error
    throw new FolioError(
      `Cannot ${isReading ? `read ${file}` : `write to ${folder}`}: ${error.message}`,
    )
  }
}

function readBlog(file: ExportFile, report: ImportReport): Promise<OldBlog> {
  const { opening } = file
  if (/^\s*[{[]/.test(opening)) return readGhost(file, report)
  if (/<rss\s[^>]*wordpress\.org\/export\/|<wp:wxr_version>/.test(opening))
    return readWordPress(file, report)

  if (/^\s*<\?xml[^>]*>?\s*(<!--((?!-->).)*(-->)?\s*)*(<[^>]*)?$/s.test(opening)) {
    throw file.fault('is cut off: it ends before its first element. Export the blog again.')
  }
  const kind = /<(rss|feed)[\s>]/.test(opening)
    ? 'a feed, not'
    : /<(!doctype )?html[\s>]/i.test(opening)
      ? 'a web page, not'
      : 'not'
  throw file.fault(
    `is ${kind} a WordPress export (WXR), a Ghost export (JSON) or a Disqus export (XML).`,
  )
}

async function writeBlog(
  blog: OldBlog,
  uploads: Uploads | undefined,
  report: ImportReport,
  onWritten: (done: number) => void,
): Promise<void> {
  const places = placePosts(blog.posts)
  const links = new Links(blog.urls, places)
  const output = new OutputFolder(report)
  const site = siteFile(blog.site)
  if (site) output.write('site.yml', site)
  report.platform = blog.platform

  let done = 0
  for await (const { body, comments = [] } of blog.bodies()) {
    const place = places[done++]
    if (!place) throw new FolioError('The export changed while it was being read. Import it again.')

    const bundle = new Bundle(place, links, uploads, report)
    const meaningful = tidy(keepAnchors(markFootnotes(body), blog.fragments), report.leftOut)
    const markdown = toMarkdown(bundle.relink(meaningful))
    const cover = place.post.cover && bundle.image(place.post.cover.url)

    if (output.write(`${place.bundle}/index.md`, postFile(place, cover, markdown))) {
      for (const [name, upload] of bundle.files) {
        if (output.copy(`${place.bundle}/${name}`, upload)) report.mediaCopied++
      }
    }
    writeComments(`${place.bundle}/index.md`, comments, output, report)
    if (place.post.isPage) report.commentsOnPages += comments.length
    count(place.post, report)
    onWritten(done)
  }
  addCaveats(places, report)
}

function addCaveats(places: Place[], { notes, remoteImages }: ImportReport): void {
  const undated = places.filter(({ post }) => !post.date && !post.hidden && !post.isPage)
  if (undated.length > 0) {
    notes.push(
      `Public posts with no date that can be read are in undated-… folders (${undated.length}).`,
    )
  }
  if (remoteImages.values().some((address) => address.startsWith('/content/'))) {
    notes.push('Ghost exports no site address, so images under /content/ show only with --media.')
  }
}

function count({ isPage, hidden, date = '' }: OldPost, report: ImportReport): void {
  if (isPage) report.pages.add(hidden ?? (Date.parse(date) > Date.now() ? 'scheduled' : 'public'))
  else if (hidden) report.drafts.add(hidden)
  else if (Date.parse(date) > Date.now()) report.scheduled++
  else report.published++
}
