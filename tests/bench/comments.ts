import assert from 'node:assert/strict'
import { PAGE_SIZE } from '#app/comments/thread-order.ts'
import { signedIn } from '#tests/support/accounts.ts'
import { insertComments } from '#tests/support/comments.ts'
import { serve } from '#tests/support/folio.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'
import { startSite } from '#tests/support/site.ts'
import { medians, ms, printTable, verdict } from './measure.ts'

const COUNT = 10_000

const post = (title) => markdown({ title, date: '2023-01-01' })
using folder = scratch({
  'site.yml': 'title: Talk\ncomments: true\n',
  'long.md': post('Long'),
  'full.md': post('Full'),
})
await using running = new AsyncDisposableStack()
const stopped = (server) => running.adopt(server, () => server.stop())
const site = stopped(await startSite({ folder: folder.root, env: { PAGE_CACHE_MB: '0' } }))

await insertComments(site.db, 'long', COUNT, [4001, 6000])
await insertComments(site.db, 'full', PAGE_SIZE)
await site.db.query('VACUUM ANALYZE')

const read = async ({ url }, path) => (await fetch(url + path)).text()

/** A case whose answer must hold the comments of one page, in their order. */
function pageAt(path, page, total = COUNT) {
  const before = (page - 1) * PAGE_SIZE
  const wanted = Array.from(
    { length: Math.min(PAGE_SIZE, total - before) },
    (_, n) => before + n + 1,
  )
  const numbersIn = (html) => Array.from(html.matchAll(/"auto"><p>Comment (\d+)/g), ([, n]) => +n)
  return { run: () => read(site, path), check: (html) => assert.deepEqual(numbersIn(html), wanted) }
}

async function pageRatios() {
  const last = Math.floor(COUNT / PAGE_SIZE)
  const markdown = `Comment ${last * PAGE_SIZE}`
  const { id } = await site.db.prisma.comment.findFirst({ where: { markdown } })
  const times = await medians(
    {
      'One full page': pageAt('/posts/full', 1, PAGE_SIZE),
      'The first page of 10,000': pageAt('/posts/long', 1),
      'The middle, among 2,000 replies': pageAt('/posts/long?page=167', 167),
      'The last full page': pageAt(`/posts/long?page=${last}`, last),
      'That page, by a link to a comment': pageAt(`/posts/long?comment=${id}`, last),
    },
    600,
  )
  const rows = Object.entries(times)
  printTable(
    ["A post's page, uncached", 'ms'],
    rows.map(([name, time]) => [name, ms(time)]),
  )
  const [full, ...long] = Object.values(times)
  const measure = 'The slowest page of 10,000 comments, against one full page'
  return verdict(measure, Math.max(...long) / full, { most: 1.5 })
}

/** From posting on one server until another, which has the post in its cache, shows the comment. */
async function slowestArrival() {
  const other = stopped(await serve({ DATABASE_URL: site.db.url }))
  const headers = { cookie: (await signedIn(site)).cookie, accept: 'application/json' }
  let slowest = 0
  for (let total = PAGE_SIZE + 1; total <= PAGE_SIZE + 20; total++) {
    assert.ok((await read(other, '/posts/full')).includes(`>${total - 1} comments<`))
    const body = new URLSearchParams({ comment: `Number ${total}` })
    const sent = await fetch(`${site.url}/posts/full/comments`, { method: 'POST', headers, body })
    assert.equal(sent.status, 201)
    const began = performance.now()
    while (!(await read(other, '/posts/full')).includes(`>${total} comments<`)) {
      assert.ok(performance.now() - began < 10_000, 'The comment never arrived')
      await Bun.sleep(5)
    }
    slowest = Math.max(slowest, performance.now() - began)
  }
  const target = `within a second${slowest > 1000 ? ': MISSED' : ''}`
  return ['An approved comment on another server, at the slowest', `${ms(slowest)} ms`, target]
}

printTable(['Measure', 'Result', 'Target'], [await pageRatios(), await slowestArrival()])
