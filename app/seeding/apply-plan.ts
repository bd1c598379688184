import type { OnProgress } from '#app/content/progress.ts'
import { assetStore, pruneAssets } from '#app/publishing/assets.ts'
import { pruneLabels, writeLabels } from '#app/publishing/labels.ts'
import { withdrawPosts, writePosts } from '#app/publishing/posts.ts'
import { writeRedirects } from '#app/publishing/redirects.ts'
import { type Transaction, tidy } from '#app/publishing/transaction.ts'
import type { FileFault } from '#app/rendering/file-fault.ts'
import type { FileWarning } from '#app/rendering/warning.ts'
import { applySite } from './apply-site.ts'
import { generatedLabels } from './demo/generate.ts'
import { addGenerated, trimGenerated, yieldSlugs } from './demo/store.ts'
import { restoreWorkingCopies } from './exported/restore-copies.ts'
import type { Blog } from './folder/blog.ts'
import { recordHeldFiles } from './held-files.ts'
import { makeRows } from './make-rows.ts'
import type { Plan } from './plan/plan.ts'
import { holders, wantedLabels, wantedRedirects } from './plan/wanted.ts'
import { withServedMenu } from './served-menu.ts'

export type Run = {
  db: Transaction
  blog: Blog
  now: number
  demo: number
  dryRun: boolean
  preview: boolean
  onProgress: OnProgress
}

/** With any fault, the plan did not hold, and what was written for it must be undone. */
type Applied = { warnings: FileWarning[]; faults: Map<string, FileFault> }

const labelKinds = ['tags', 'authors'] as const
const largeChange = 500

export async function applyPlan(run: Run, plan: Plan, takenSlugs: string[]): Promise<Applied> {
  const { db, blog, now, demo, dryRun, onProgress } = run
  const { language } = blog.site
  const standing = holders(plan)
  const { redirects, warnings } = wantedRedirects(standing, plan.edited)
  const menu = withServedMenu(blog, plan, redirects)
  const site = await applySite(run, menu.source, plan.resolve)
  warnings.push(...menu.warnings, ...site.warnings)
  if (dryRun) return publishStale(run, plan, warnings)

  const labels = labelKinds.map((kind) => {
    const wanted = wantedLabels(standing, kind, demo > 0 ? generatedLabels[kind] : [], now)
    // A label stays as it is spelt while the editor's posts show it.
    const shown = plan.edited.filter(({ status }) => status === 'published')
    const settled = new Set(shown.flatMap(({ edited }) => edited[kind]))
    return [kind, wanted.filter(({ slug }) => !settled.has(slug))] as const
  })
  const { staying, removed } = await trimGenerated(db, demo, language)
  if (staying > 0) await yieldSlugs(db, plan.stale)
  await withdrawPosts(db, plan)
  await recordHeldFiles(db, plan.held)
  for (const [kind, wanted] of labels) await writeLabels(db, kind, wanted)

  const applied = await publishStale(run, plan, warnings)
  if (applied.faults.size > 0) return applied
  await writeRedirects(db, redirects)
  await restoreWorkingCopies(db, blog.folder, plan)
  const taken = new Set([...takenSlugs, ...plan.posts.map(({ slug }) => slug)])
  await addGenerated(db, { from: staying + 1, to: demo, taken, language, onProgress })

  const changes =
    plan.stale.length + plan.archived.length + plan.deleted.length + removed + demo - staying
  if (changes > 0 || site.isChanged) {
    for (const [kind, wanted] of labels) await pruneLabels(db, kind, wanted)
    await pruneAssets(db)
  }
  if (changes >= largeChange) await tidy(db)
  return applied
}

async function publishStale(run: Run, plan: Plan, warnings: FileWarning[]): Promise<Applied> {
  const { db, blog, dryRun, onProgress } = run
  const applied: Applied = { warnings: [...warnings], faults: new Map() }
  if (plan.stale.length === 0) return applied

  let done = 0
  for await (const outcomes of makeRows(blog, plan, assetStore(db, { dryRun }))) {
    const rows = outcomes.flatMap((outcome) => {
      const source = outcome.post.file.path
      if ('fault' in outcome) {
        applied.faults.set(source, outcome.fault)
        return []
      }
      applied.warnings.push(
        ...outcome.row.manifest.warnings.map((warning) => ({ ...warning, source })),
      )
      return outcome.row
    })
    if (!dryRun && applied.faults.size === 0) await writePosts(db, rows, blog.site.language)
    done += outcomes.length
    onProgress({ label: 'Publishing', done, total: plan.stale.length })
  }
  return applied
}
