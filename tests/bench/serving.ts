import assert from 'node:assert/strict'
import { brotliDecompressSync } from 'node:zlib'
import { serve } from '#tests/support/folio.ts'
import { bareBun, bareStart } from './baselines.ts'
import { bigBlog } from './big-blog.ts'
import { load } from './load.ts'
import { median, printTable, slugsIn, verdict } from './measure.ts'

await using blog = await bigBlog(100_000)
await using servers = new AsyncDisposableStack()
const kept = async (starting) => servers.adopt(await starting, (server) => server.stop())
const folio = (env = {}) => kept(serve({ DATABASE_URL: blog.url, ...env }))

const posts = await blog.ordered()
let draws = 0
const random = (below) => Bun.hash.xxHash32(String(draws++)) % below

const expecting = (path, words, status = 200, read = (body) => body) => ({
  path,
  check: (got, body) =>
    assert.ok(got === status && read(body).includes(words), `${path} gave ${got}`),
})

const anyPageOf = (list, prefix) => (read?) => {
  const page = 1 + random(Math.floor(list.length / 10))
  return expecting(prefix + page, `href="/posts/${list[page * 10 - 1].slug}"`, 200, read)
}

const tag = await blog.largestTag()

const anyPage = anyPageOf(posts, '/pages/')
const anyTagPage = anyPageOf(tag.posts, `/tags/${tag.slug}/pages/`)
const anyFeedPage = anyPageOf(posts, '/?page=')

/** Both Start and Folio go on getting faster for some 15,000 requests. */
const [WARM_UPS, ROUNDS] = [3, 9]

/** Median rates of loads that take turns. */
async function rates(loads) {
  const rounds = []
  for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
    rounds.push([])
    for (const run of loads) rounds[round].push(await run())
  }
  return loads.map((_, index) => median(rounds.slice(WARM_UPS).map((round) => round[index])))
}

async function cachedRates() {
  const [quiet, logging] = [await folio(), await folio({ REQUEST_LOG: 'on' })]
  const options = { headers: { 'accept-encoding': 'br' }, decompress: false }
  const loadOf = async (server) => {
    const bytes = Buffer.from(await (await fetch(`${server.url}/pages/2`, options)).bytes())
    assert.deepEqual(
      slugsIn(brotliDecompressSync(bytes).toString()),
      posts.slice(10, 20).map(({ slug }) => slug),
    )
    const request = { path: '/pages/2', check: (_, body) => assert.ok(bytes.equals(body)) }
    return { bytes, run: () => load(server.port, 40_000, () => request, 'br') }
  }
  const ours = await loadOf(quiet)
  const others = [await loadOf(logging), await loadOf(await kept(bareBun(ours.bytes)))]
  return rates([ours, ...others].map(({ run }) => run))
}

async function uncachedRates() {
  const [ours, second] = [await folio({ PAGE_CACHE_MB: '0' }), await folio({ PAGE_CACHE_MB: '0' })]
  const bare = await kept(bareStart())
  const onBoth = async () => {
    const [one, other] = await Promise.all(
      [ours, second].map(({ port }) => load(port, 3000, anyPage)),
    )
    return 2 * Math.min(one, other)
  }
  return rates([
    () => load(bare.port, 6000, () => expecting('/', '<h1>Bare</h1>')),
    () => load(ours.port, 6000, anyPage),
    () => load(ours.port, 2000, () => anyPage(brotliDecompressSync), 'br'),
    onBoth,
    () => load(ours.port, 3000, anyTagPage),
    () => load(ours.port, 1000, anyFeedPage),
  ])
}

function mixedRequest() {
  const { slug } = posts[random(posts.length)]
  const expectingBr = (path, words, status = 200) =>
    expecting(path, words, status, brotliDecompressSync)
  const roll = random(200)
  if (roll < 100) return expectingBr(`/?utm=${draws}`, posts[0].slug)
  if (roll < 130) return expectingBr(`/posts/${posts[roll].slug}`, posts[roll].slug)
  if (roll < 134) return expectingBr('/rss.xml', posts[0].slug)
  if (roll < 160) return anyPage(brotliDecompressSync)
  if (roll < 180) return expectingBr(`/posts/${slug}`, slug)
  if (roll < 194) return expectingBr(`/api/posts/${slug}`, slug)
  if (roll < 196) return expectingBr(`/search?q=${20_000 + random(70_000)}`, '<mark>')
  return expectingBr(`/missing-${draws}`, '<h1', 404)
}

async function memoryOverTime() {
  const server = await folio()
  const megabytes = []
  for (let part = 0; part < 10; part++) {
    await load(server.port, 20_000, mixedRequest, 'br')
    megabytes.push(Math.round(Number(await Bun.$`ps -o rss= -p ${server.child.pid}`.text()) / 1024))
  }
  return megabytes
}

const [cached, logged, bun] = await cachedRates()
const [start, uncached, compressed, doubled, ofTag, ofFeed] = await uncachedRates()
const memory = await memoryOverTime()

const perSecond = (rate) => Math.round(rate).toLocaleString('en')
printTable(
  ['At 100,000 posts', 'Requests a second'],
  Object.entries({
    'Bare `Bun.serve`, the same bytes': bun,
    'A cached page': cached,
    'A cached page, with the request log': logged,
    'A bare Start page': start,
    'Uncached list pages at random depth': uncached,
    'The same, with Brotli': compressed,
    'The same, on two servers': doubled,
    "The same, of a tag's posts": ofTag,
    'The feed, opened at random depth': ofFeed,
  }).map(([name, rate]) => [name, perSecond(rate)]),
)
printTable(
  ['Measure', 'Result', 'Target'],
  [
    verdict('A cached page, against bare `Bun.serve`', cached / bun, { least: 0.5 }),
    verdict('Uncached list pages, against a bare Start page', uncached / start, { least: 0.5 }),
    [
      'MB after each 20,000 of 200,000 mixed requests',
      memory.join(', '),
      `level, and under 300${Math.max(...memory) < 300 ? '' : ': MISSED'}`,
    ],
  ],
)
