import assert from 'node:assert/strict'
import { join } from 'node:path'
import { exitOnSignals } from '#app/cli/signals.ts'
import { createClient } from '#app/database/client.server.ts'
import { leaseEmbedded } from '#app/database/embedded/lease.ts'
import { packageRoot } from '#app/installation.ts'
import { openPool } from '#tests/support/database.ts'
import { launchFolio } from '#tests/support/folio.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'

/** In exactly one post. */
export const RARE_WORD = 'quincunx'

exitOnSignals()

/** A blog of `count` posts, published by the real seed. It is kept in `.cache` for the next run. */
export async function bigBlog(count) {
  const lease = await leaseEmbedded(join(packageRoot, `.cache/bench-data-${count}`))
  using folder = scratch({
    'rare.md': markdown({ title: 'A rare word', date: '2020-01-01' }, `A generated ${RARE_WORD}.`),
  })
  const began = performance.now()
  const seed = launchFolio(['seed', folder.root, `--demo=${count - 1}`], {
    DATABASE_URL: lease.url,
  })
  const { exitCode, output } = await seed.finished
  assert.equal(exitCode, 0, output)
  const pool = openPool(lease.url)
  if (/\b1 added/.test(output)) {
    const seconds = Math.round((performance.now() - began) / 1000)
    const megabytes = Math.round(seed.child.resourceUsage().maxRSS / 2 ** 20)
    console.log(`Seeded ${count.toLocaleString('en')} posts in ${seconds} s and ${megabytes} MB.\n`)
    // Autovacuum would do this within a minute, in the middle of the measuring.
    await pool.query('VACUUM ANALYZE')
    await pool.query('CHECKPOINT')
  }
  const prisma = createClient(lease.url)
  return {
    count,
    url: lease.url,
    prisma,
    query: async (sql, values?) => (await pool.query(sql, values)).rows,
    /** The list's true order, by plain SQL on the posts themselves. */
    async ordered(where = 'true') {
      const sql = `SELECT id, slug FROM posts WHERE ${where} ORDER BY published_at DESC, id DESC`
      return (await pool.query(sql)).rows
    },
    /** The tag with the most posts, and its list. */
    async largestTag() {
      const [tag] = await this.query(`SELECT id, slug FROM tags
        WHERE id = (SELECT tag_id FROM post_tags GROUP BY 1 ORDER BY count(*) DESC LIMIT 1)`)
      const where = `id IN (SELECT post_id FROM post_tags WHERE tag_id = ${tag.id})`
      return { ...tag, posts: await this.ordered(where) }
    },
    async [Symbol.asyncDispose]() {
      await Promise.all([prisma.$disconnect(), pool.end()])
      lease.release()
    },
  }
}
