import { counted } from '#app/content/plural.ts'
import { type FileWarning, type Warning, warningHeadings } from '#app/rendering/warning.ts'
import type { Failure, SeedReport } from './summarise.ts'

const linesOfEachKind = 8

const lastVersionNotes = {
  public: 'Its last good version is still public.',
  scheduled: 'Its last good version is still scheduled.',
  hidden: 'Its last good version is kept, and is not public.',
  previewed: 'The preview keeps its last good version.',
}

/** What a seed did, for the terminal. A dry run names every file; a real one, the first few. */
export function formatReport(report: SeedReport): string {
  const most = report.dryRun ? Infinity : linesOfEachKind
  const changes = (['added', 'changed', 'archived', 'drafts', 'skipped'] as const)
    .filter((kind) => report.dryRun || kind === 'archived')
    .map((kind) => section(kind.charAt(0).toUpperCase() + kind.slice(1), report[kind], most))
  const scheduled = report.scheduled.map(({ source, time }) => `${source}: ${time}`)
  const byKind = Map.groupBy(report.warnings, ({ kind }) => kind)

  const text = [
    ...changes,
    section('Scheduled', scheduled),
    ...[...byKind].map(([kind, warnings]) =>
      warningSection(kind, warnings, most, report.isWholeSite),
    ),
    section('Files that could not be read', report.failures.map(failureLine)),
    report.isUntitled && 'The site has no title. To name it, put "title: My blog" in site.yml.',
    summary(report),
    report.objection,
  ]
  // A file's name or text must not be able to steer the terminal.
  return text
    .filter(Boolean)
    .join('\n\n')
    .replace(/[^\P{Cc}\n]/gu, '?')
}

function summary(report: SeedReport): string {
  const { drafts, failures, generated } = report
  const counts = [
    ...(['added', 'changed', 'unchanged', 'archived'] as const).map(
      (kind) => `${report[kind].length} ${kind}`,
    ),
    counted(drafts.length, 'draft'),
    `${report.scheduled.length} scheduled`,
    `${report.skipped.length} skipped`,
    report.held.length > 0 && `${report.held.length} in the editor`,
    generated > 0 && `${generated} generated`,
    report.comments > 0 && counted(report.comments, 'new comment'),
    failures.length > 0 && `${failures.length} failed`,
  ]
  return `${counts.filter(Boolean).join(', ')}.\n${outcome(report)}`
}

function outcome({ dryRun, preview, visible, pages }: SeedReport): string {
  const posts = counted(visible, 'post')
  const also =
    pages > 0
      ? ` So ${dryRun ? 'would' : pages === 1 ? 'is' : 'are'} ${counted(pages, 'page')}.`
      : ''
  if (dryRun) return `Dry run: nothing was written. ${posts} would be public.${also}`
  if (preview) return 'Preview: nothing was published.'
  return `${posts} ${visible === 1 ? 'is' : 'are'} public.${also}`
}

function warningSection(
  kind: Warning['kind'],
  warnings: FileWarning[],
  most: number,
  isWholeSite: boolean,
): string {
  const lines =
    kind === 'template' || kind === 'html'
      ? [...Map.groupBy(warnings, ({ detail }) => detail)].map(([detail, [first, ...others]]) => {
          const more = others.length > 0 ? ` and ${counted(others.length, 'other file')}` : ''
          return `${detail} in ${first?.source}${more}`
        })
      : warnings.map(
          ({ source, line, detail }) =>
            `${source}${line ? `:${line}` : ''}${detail ? `: ${detail}` : ''}`,
        )
  const text = section(
    `Warning: ${warningHeadings[kind]}`,
    lines,
    kind === 'template' ? Infinity : most,
  )

  const mayLieOutside = warnings.some(({ detail = '' }) => /^(?:\.\.|[@~]?\/|@)/.test(detail))
  return kind === 'missing' && mayLieOutside && !isWholeSite
    ? `${text}\n  If they are elsewhere in your site, seed the whole site: the folder that holds its config file.`
    : text
}

function failureLine({ source, line, message, lastVersion }: Failure): string {
  return `${source}:${line}: ${message}${lastVersion ? ` ${lastVersionNotes[lastVersion]}` : ''}`
}

function section(heading: string, lines: string[], most = Infinity): string {
  if (lines.length === 0) return ''
  const rest = lines.length > most ? [`and ${lines.length - most} more, which --dry-run lists`] : []
  return [`${heading} (${lines.length})`, ...lines.slice(0, most), ...rest].join('\n  ')
}
