import assert from 'node:assert/strict'
import { SPANS, today } from '#app/audience/days.ts'
import { periods } from '#app/content/periods.ts'
import { signedIn } from '#tests/support/accounts.ts'
import { serve } from '#tests/support/folio.ts'
import { bigBlog } from './big-blog.ts'
import { load } from './load.ts'
import { median, medians, ms, printTable, slugsIn, verdict } from './measure.ts'

await using blog = await bigBlog(10_000)
await using servers = new AsyncDisposableStack()
const folio = async (env = {}) =>
  servers.adopt(await serve({ DATABASE_URL: blog.url, ...env }), (server) => server.stop())

const posts = await blog.ordered()
const day = today('UTC')
const { cookie } = await signedIn({ db: blog })
const sumOf = async (table) => (await blog.query(`SELECT sum(views)::int FROM ${table}`))[0].sum

// Every post is read on every day of the year, from fifty sites.
await blog.query(`TRUNCATE view_counts, view_sources, view_marks, comments;
  UPDATE sites SET comments = true;
  INSERT INTO view_counts
    SELECT span, start, id, days * (1 + id % 97) FROM posts, (
      SELECT span, day / span * span AS start, count(*) AS days
      FROM generate_series(${day - 364}, ${day}) AS day, unnest(ARRAY[${SPANS}]) AS span GROUP BY 1, 2
    ) AS runs ORDER BY start, span, id;
  INSERT INTO view_sources
    SELECT day, '', site, views FROM generate_series(${day - 364}, ${day}) AS day,
      (SELECT 'site' || id % 50 || '.example' AS site, sum(1 + id % 97) AS views FROM posts GROUP BY 1) AS sites`)
await blog.query('VACUUM ANALYZE view_counts, view_sources')
await blog.query('CHECKPOINT')

async function reportRatios() {
  const { url } = await folio({ PAGE_CACHE_MB: '0' })
  const get = (path) => async () => (await fetch(url + path, { headers: { cookie } })).text()
  const { list } = await medians(
    { list: { run: get('/pages/500'), check: (html) => assert.equal(slugsIn(html).length, 10) } },
    2000,
  )
  const daily = posts.reduce((sum, { id }) => sum + 1 + (id % 97), 0)
  const pages = Object.entries(periods).map(([period, { label, days }]) => {
    const sums = [daily, 97].map(
      (views) => `>${(views * Math.min(days, 365)).toLocaleString('en')}<`,
    )
    const check = (html) =>
      assert.ok(
        sums.every((sum) => html.includes(sum)),
        period,
      )
    return [label, { run: get(`/admin/audience?period=${period}`), check }]
  })
  const times = await medians(Object.fromEntries(pages), 20)
  printTable(
    ['A year of counts for 10,000 posts', 'ms'],
    [
      ['An uncached list page', ms(list)],
      ...Object.entries(times).map(([label, time]) => [`The audience page, ${label}`, ms(time)]),
    ],
  )
  const slowest = Math.max(...Object.values(times))
  return [
    verdict("The audience page's slowest period, against a list page", slowest / list, {
      most: 50,
    }),
  ]
}

/** Calls `send` so many times a second, until the function that it returns is awaited. */
function steadily(perSecond, send) {
  const began = performance.now()
  const sent = []
  const timer = setInterval(() => {
    while (sent.length < ((performance.now() - began) / 1000) * perSecond) sent.push(send())
  }, 5)
  return () => {
    clearInterval(timer)
    return Promise.all(sent)
  }
}

let views = 0

/** Each is a new reader's, of another post than the last. */
async function view({ url }) {
  const reader = views++
  const body = `post=${posts[reader % posts.length].id}&from=https://site${reader % 50}.example/`
  const headers = { 'user-agent': `Reader ${reader}` }
  assert.equal((await fetch(`${url}/api/views`, { method: 'POST', body, headers })).status, 204)
}

const popular = posts.slice(0, 100).map(({ slug }) => `/posts/${slug}`)
const [commented] = popular

/** An account's comment appears at once. */
async function comment({ url }) {
  const body = new URLSearchParams({ name: 'Editors', comment: `Reply ${crypto.randomUUID()}` })
  const headers = { cookie, accept: 'application/json' }
  const response = await fetch(`${url}${commented}/comments`, { method: 'POST', body, headers })
  assert.equal((await response.json()).status, 'approved')
}

/** Does `work` during 20 comments and 1,000 views a second, which the servers take in turn. */
function underLoad(servers, work) {
  const next = () => servers[views % servers.length]
  const stops = [steadily(20, () => comment(next())), steadily(1000, () => view(next()))]
  return work().finally(() => Promise.all(stops.map((stop) => stop())))
}

function readPopular({ port, output }, count) {
  let asked = 0
  const check = (status, body) =>
    (status === 200 && body.length > 500) || assert.fail(`Got ${status}:\n${output().slice(-1000)}`)
  return load(port, count, () => ({ path: popular[asked++ % popular.length], check }), 'br')
}

async function loadRatios() {
  const [server, logging] = [await folio(), await folio({ REQUEST_LOG: 'on' })]
  const before = await sumOf('view_sources')

  const [quietRates, busyRates] = [[], []]
  for (let round = 0; round < 8; round++) {
    quietRates.push(await readPopular(server, 100_000))
    busyRates.push(await underLoad([server], () => readPopular(server, 100_000)))
    // The last batch of views is written before the next quiet round.
    await Bun.sleep(1200)
  }
  const [quiet, busy] = [quietRates, busyRates].map((rates) => median(rates.slice(3)))
  printTable(
    ['100 cached posts, one of them commented on', 'Answers a second'],
    [
      ['Quiet', Math.round(quiet)],
      ['During 20 comments and 1,000 views a second', Math.round(busy)],
    ],
  )

  await underLoad([server, logging], () => readPopular(logging, 50_000))
  const { output } = await logging.stop()
  const rendered = Array.from(
    output.matchAll(/"path":"([^"]+)".*"cache":"miss"/g),
    ([, path]) => path,
  )
  const again = [...new Set(rendered.filter((path, at) => rendered.indexOf(path) < at))]
  await Bun.sleep(2500)
  const counted = (await sumOf('view_sources')) - before

  const row = (measure, result, target, isMet) => [
    measure,
    result,
    isMet ? target : `${target}: MISSED`,
  ]
  return [
    verdict('Cached pages under that load, against quiet', busy / quiet, { least: 0.7 }),
    row('Posts rendered again', again.length, 'the commented one', String(again) === commented),
    row(
      'Views counted, on two servers, one stopped by SIGTERM',
      `${counted} of ${views}`,
      'all',
      counted === views,
    ),
  ]
}

printTable(['Measure', 'Result', 'Target'], [...(await reportRatios()), ...(await loadRatios())])
