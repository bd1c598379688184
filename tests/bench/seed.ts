import assert from 'node:assert/strict'
import { appendFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { leaveTestServer } from '#tests/support/cluster.ts'
import { createDatabase } from '#tests/support/database.ts'
import { launch, launchFolio } from '#tests/support/folio.ts'
import { writeHugoSite } from './seed-posts.ts'

const POSTS = 10_000
const scratch = mkdtempSync(join(tmpdir(), 'folio-bench-'))

/** A whole command, from its start to its exit. */
async function timed(start) {
  const began = performance.now()
  const { child, finished } = start()
  const { exitCode, output } = await finished
  const seconds = (performance.now() - began) / 1000
  assert.equal(exitCode, 0, output)
  return { seconds, megabytes: child.resourceUsage().maxRSS / 2 ** 20, output }
}

async function buildWithHugo(site) {
  const build = await timed(() => launch(['hugo', '--quiet'], { cwd: site }))
  const pages = readdirSync(join(site, 'public/posts')).filter((name) => name.startsWith('post-'))
  assert.equal(pages.length, POSTS)
  assert.match(readFileSync(join(site, 'public/posts/post-1/index.html'), 'utf8'), /<span style/)
  return build
}

async function seedTwice(posts, count) {
  const db = await createDatabase()
  const seed = () => timed(() => launchFolio(['seed', posts], { DATABASE_URL: db.url }))
  const having = async (text) =>
    (
      await db.query('SELECT count(*)::int FROM visible_posts WHERE strpos(html, $1) > 0', [text])
    )[0].count
  try {
    const first = await seed()
    assert.equal(await having('<span class="t-k">'), count)
    appendFileSync(join(posts, 'post-1.md'), '\nAn afterthought.\n')
    const edit = await seed()
    assert.match(edit.output, new RegExp(`1 changed, ${count - 1} unchanged`))
    assert.equal(await having('An afterthought.'), 1)
    return { first, edit }
  } finally {
    await db.drop()
  }
}

try {
  const site = join(scratch, 'large')
  const posts = writeHugoSite(site, POSTS)
  const hugo = Bun.which('hugo') ? await buildWithHugo(site) : undefined
  const small = await seedTwice(writeHugoSite(join(scratch, 'small'), POSTS / 10), POSTS / 10)
  const { first, edit } = await seedTwice(posts, POSTS)

  const time = ({ seconds }) => `${seconds.toFixed(1)} s`
  const against = (run, other) =>
    `${time(run)}${other ? `, ${(run.seconds / other.seconds).toFixed(2)}×` : ''}`
  console.log(`| Seeding ${POSTS.toLocaleString('en')} posts | Result | Target |
|---|---|---|
| Hugo's build | ${hugo ? `${time(hugo)}, ${Math.round(hugo.megabytes)} MB` : 'hugo is not installed'} | |
| First seed | ${against(first, hugo)} | at most 1.2× Hugo's build |
| Its memory | ${Math.round(first.megabytes)} MB | under 1 GB |
| Seed after one edit | ${against(edit, hugo)} | at most 0.08× Hugo's build |
| Ten times the posts | ${time(small.first)} to ${against(first, small.first)} | at most 12× |`)
} finally {
  rmSync(scratch, { recursive: true })
  await leaveTestServer()
}
