import { isPage } from '#app/content/post-path.ts'
import { formatTime } from '#app/rendering/front-matter/dates.ts'
import type { FileWarning } from '#app/rendering/warning.ts'
import type { Run } from './apply-plan.ts'
import { glanceAt } from './folder/glance.ts'
import type { Reading } from './plan/candidates.ts'
import type { Plan } from './plan/plan.ts'
import type { PlannedPost } from './plan/types.ts'

export type Failure = {
  source: string
  line: number
  message: string
  /** What became of the version that was stored before, if there is one. */
  lastVersion?: 'public' | 'scheduled' | 'hidden' | 'previewed'
}

/** Files are named by their paths in the seeded folder. */
export type SeedReport = {
  dryRun: boolean
  preview: boolean
  /** Whether the folder was recognised as a generator's whole site. */
  isWholeSite: boolean
  isUntitled: boolean
  added: string[]
  changed: string[]
  unchanged: string[]
  /** The files of posts that the editor keeps. */
  held: string[]
  archived: string[]
  drafts: string[]
  scheduled: { source: string; time: string }[]
  skipped: string[]
  generated: number
  /** How many comments its files added. */
  comments: number
  /** How many posts readers see now, the generated ones included. */
  visible: number
  /** How many standalone pages they see. */
  pages: number
  warnings: FileWarning[]
  failures: Failure[]
  /** In a dry run, why the real seed would ask for `--force`. */
  objection?: string
}

export function summarise(
  run: Run,
  reading: Reading,
  plan: Plan,
  fresh: FileWarning[],
  comments: number,
): SeedReport {
  const { blog, now, demo, dryRun, preview } = run
  const stale = new Set(plan.stale)
  const where = (test: (post: PlannedPost) => unknown) =>
    plan.posts.filter(test).map(({ file }) => file.path)
  const isNew = ({ stored }: PlannedPost) => !stored || stored.status === 'archived'

  const remembered = plan.posts.flatMap((post) => {
    const { facts, stored, file } = post
    const rendering = stale.has(post) ? [] : (stored?.manifest?.warnings ?? [])
    const undated =
      facts.published === undefined && !isPage(post.slug) ? [{ kind: 'undated' as const }] : []
    return [...facts.warnings, ...undated, ...rendering].map((warning) => ({
      ...warning,
      source: file.path,
    }))
  })
  const skipped = new Set(reading.skipped)
  const undated = blog.files
    .filter(({ role, path }) => role === 'post-if-dated' && skipped.has(path))
    .filter((file) => glanceAt(file).body.trim())
    .map(({ path }) => ({ kind: 'stray' as const, source: path }))
  const lastVersions = new Map(
    plan.kept.map(({ source, status, publishedAt }) => {
      const state = status !== 'published' ? 'hidden' : publishedAt > now ? 'scheduled' : 'public'
      return [source, state] as const
    }),
  )
  const shown = [
    ...plan.posts.filter(({ state }) => state === 'public'),
    ...[...plan.kept, ...plan.edited].filter(
      ({ status, publishedAt }) => status === 'published' && publishedAt <= now,
    ),
  ]
  const pages = shown.filter(({ slug }) => isPage(slug)).length

  return {
    dryRun,
    preview,
    isWholeSite: blog.layout.generator !== undefined,
    isUntitled: blog.isUntitled,
    added: where(isNew),
    changed: where((post) => stale.has(post) && !isNew(post)),
    unchanged: where((post) => !stale.has(post)),
    held: plan.held.map(({ candidate }) => candidate.file.path),
    archived: plan.archived.flatMap(({ source }) => source ?? []),
    drafts: where(({ state }) => state === 'draft'),
    scheduled: plan.posts
      .filter(({ state }) => state === 'scheduled')
      .sort((a, b) => a.date - b.date)
      .map(({ file, date }) => ({ source: file.path, time: formatTime(date, blog.site.timezone) })),
    skipped: reading.skipped,
    generated: demo,
    comments,
    visible: shown.length - pages + demo,
    pages,
    warnings: [...blog.warnings, ...undated, ...plan.warnings, ...remembered, ...fresh],
    failures: [...reading.faults].map(([source, { line, message }]) => ({
      source,
      line,
      message,
      lastVersion: preview && lastVersions.has(source) ? 'previewed' : lastVersions.get(source),
    })),
  }
}
