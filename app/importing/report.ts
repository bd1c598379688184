import { counted } from '#app/content/plural.ts'
import { conflictLines } from '#app/output-folder.ts'

/** Counts by kind. */
export class Tally extends Map<string, number> {
  add(kind: string, count = 1): void {
    if (count > 0) this.set(kind, (this.get(kind) ?? 0) + count)
  }
}

/** What an import did, filled in as it goes. */
export class ImportReport {
  platform = ''
  published = 0
  scheduled = 0
  /** By the reason that they are drafts. */
  readonly drafts = new Tally()
  /** Standalone pages: `public`, `scheduled`, or the reason that they are drafts. */
  readonly pages = new Tally()
  comments = 0
  commentsOnPages = 0
  areCommentsOn = false
  /** The addresses of Disqus threads that match no post. */
  readonly unmatched: string[] = []
  written = 0
  unchanged = 0
  /** Files in the folder that differ from the import's, and were left as they are. */
  readonly conflicts: string[] = []
  mediaCopied = 0
  /** Images that are still loaded from their old address. */
  readonly remoteImages = new Set<string>()
  /** By a noun in the singular. */
  readonly leftOut = new Tally()
  /** Shortcodes of plugins, which stay in the text as they were typed. */
  readonly unknownShortcodes = new Tally()
  readonly notes: string[] = []

  constructor(
    readonly folder: string,
    readonly media?: string,
  ) {}
}

/** The summary that `folio import` prints. */
export function formatImportReport(report: ImportReport): string {
  const { published, scheduled, drafts, pages, conflicts, leftOut, unknownShortcodes } = report
  const draftCount = [...drafts.values()].reduce((sum, count) => sum + count, 0)
  const reasons = draftCount > 0 ? ` (${listed(drafts, (count, why) => `${count} ${why}`)})` : ''
  const hasPosts = report.platform !== 'Disqus'
  const total = hasPosts
    ? counted(published + scheduled + draftCount, 'post')
    : counted(report.comments, 'comment')

  const rows: [label: string, text: string | false][] = [
    [
      'Posts',
      hasPosts &&
        `${published} public, ${scheduled} scheduled, ${counted(draftCount, 'draft')}${reasons}`,
    ],
    ['Pages', pages.size > 0 && listed(pages, (count, state) => `${count} ${state}`)],
    ['Comments', report.comments > 0 && commentsLine(report)],
    ['Files', `${report.written} written, ${report.unchanged} unchanged`],
    ['Media', mediaLine(report)],
    ['Left out', leftOut.size > 0 && listed(leftOut, counted)],
    [
      'As typed',
      unknownShortcodes.size > 0 &&
        `shortcodes of plugins: ${listed(unknownShortcodes, (count, name) => `[${name}] ×${count}`)}`,
    ],
    ...report.notes.map((note): [string, string] => ['Note', note]),
  ]
  return [
    `Imported ${total} from ${report.platform} into ${report.folder}`,
    ...rows.filter(([, text]) => text).map(([label, text]) => `  ${label.padEnd(9)} ${text}`),
    ...unmatchedLines(report),
    ...conflictLines(
      conflicts,
      'Move or delete a file and import again to get the version from the export.',
    ),
  ].join('\n')
}

function commentsLine({ comments, commentsOnPages, areCommentsOn }: ImportReport): string {
  const onPages =
    commentsOnPages > 0 ? `, ${commentsOnPages} of them on pages, which show none` : ''
  const remedy = areCommentsOn ? '' : '. To show them, put "comments: true" in site.yml.'
  return `${comments} approved${onPages}${remedy}`
}

function unmatchedLines({ unmatched }: ImportReport): string[] {
  if (unmatched.length === 0) return []
  return [
    `Not imported, because no post has the address (${counted(unmatched.length, 'thread')}):`,
    // An export's text must not be able to steer the terminal.
    ...unmatched.map((line) => `  ${line.replace(/\p{Cc}/gu, '?')}`),
    "Add an address to its post's aliases, and import again.",
  ]
}

function mediaLine({ media, mediaCopied, remoteImages: { size } }: ImportReport): string | false {
  const remote = `${counted(size, 'image')} ${size === 1 ? 'keeps its old URL' : 'keep their old URLs'}`
  if (!media) return size > 0 && `${remote}. Pass --media DIR to copy uploads beside their posts.`
  const copied = `${counted(mediaCopied, 'file')} beside their posts`
  return size > 0 ? `${copied}; ${remote}, not being in ${media}` : copied
}

const listed = (tally: Tally, describe: (count: number, kind: string) => string) =>
  [...tally]
    .sort(([, a], [, b]) => b - a)
    .map(([kind, count]) => describe(count, kind))
    .join(', ')
