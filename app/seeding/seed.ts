import { limits } from '#app/content/limits.ts'
import type { OnProgress } from '#app/content/progress.ts'
import type { Client } from '#app/database/client.server.ts'
import { FolioError } from '#app/folio-error.ts'
import { inTurn, tentatively } from '#app/publishing/transaction.ts'
import { applyPlan, type Run } from './apply-plan.ts'
import { seedComments } from './comments.ts'
import { surveyBlog } from './folder/blog.ts'
import { Folder } from './folder/folder.ts'
import { withKeptSettings } from './held-site.ts'
import { readCandidates } from './plan/candidates.ts'
import { planSeed } from './plan/plan.ts'
import { loadPosts } from './plan/stored.ts'
import { objection } from './plan/withdrawal.ts'
import { type SeedReport, summarise } from './summarise.ts'

type SeedOptions = {
  folder: string
  /** How many generated posts to add. It overrides `demo` in `site.yml`. */
  demo?: number
  dryRun?: boolean
  force?: boolean
  /** Stores drafts and scheduled posts as visible, with a label. Never for a published database. */
  preview?: boolean
  onProgress?: OnProgress
}

/** Makes the database show what a folder holds, all at once or not at all. */
export async function seed(prisma: Client, options: SeedOptions): Promise<SeedReport> {
  const { dryRun = false, force = false, preview = false, onProgress = () => {} } = options
  const folder = new Folder(options.folder)
  if ((options.demo ?? 0) > limits.generatedPosts) {
    throw new FolioError(`--demo is over the limit of ${limits.generatedPosts} posts.`)
  }

  return inTurn(prisma, async (db, now) => {
    const blog = await withKeptSettings(db, surveyBlog(folder), dryRun)
    const run: Run = { db, blog, now, demo: options.demo ?? blog.demo, dryRun, preview, onProgress }
    const stored = await loadPosts(db)
    const reading = readCandidates(blog, stored, onProgress)
    const takenSlugs = stored.map(({ slug }) => slug)
    const isEmpty = reading.candidates.length + reading.faults.size + run.demo === 0

    // A post that fails only when it is rendered keeps its old slug and tags after all, which other
    // posts may depend on. So the seed is planned again with that file among the unreadable ones.
    for (;;) {
      const plan = planSeed(blog, reading, stored, { now, preview })
      const stop =
        force || preview ? undefined : objection(plan, stored, { folder: options.folder, isEmpty })
      if (stop && (isEmpty || !dryRun)) throw stop

      const report = await tentatively(db, async () => {
        const { warnings, faults } = await applyPlan(run, plan, takenSlugs)
        for (const [source, fault] of faults) reading.faults.set(source, fault)
        if (faults.size > 0) return undefined
        const comments = await seedComments(run, plan, reading.faults)
        return summarise(run, reading, plan, [...warnings, ...comments.warnings], comments.added)
      })
      if (report) return { ...report, objection: stop?.message }
    }
  })
}
