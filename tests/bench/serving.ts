import assert from 'node:assert/strict'
import { brotliDecompressSync } from 'node:zlib'
import { serve } from '#tests/support/folio.ts'
import { bareBun, bareStart } from './baselines.ts'
import { bigBlog, RARE_WORD } from './big-blog.ts'
import { load } from './load.ts'
import { median, medians, ms, printTable, slugsIn, verdict } from './measure.ts'

await using blog = await bigBlog(100_000)
await using servers = new AsyncDisposableStack()
const kept = async (starting) => servers.adopt(await starting, (server) => server.stop())
const folio = (env = {}) => kept(serve({ DATABASE_URL: blog.url, ...env }))

const posts = await blog.ordered()
let draws = 0
const random = (below) => Bun.hash.xxHash32(String(draws++)) % below

const anyOf = (items) => items[random(items.length)]
const linkTo = ({ slug }) => `href="/posts/${slug}"`

const expecting = (path, words, status = 200, read = (body) => body) => ({
  path,
  check: (got, body) =>
    assert.ok(got === status && read(body).includes(words), `${path} gave ${got}`),
})

const anyPageOf = (list, prefix) => (read?) => {
  const page = 1 + random(Math.floor(list.length / 10))
  return expecting(prefix + page, linkTo(list[page * 10 - 1]), 200, read)
}

const tag = await blog.largestTag()
const [author] = await blog.query('SELECT id, slug FROM authors ORDER BY id LIMIT 1')
const byAuthor = await blog.ordered(
  `id IN (SELECT post_id FROM post_authors WHERE author_id = ${author.id})`,
)
const months = await blog.query(`SELECT to_char(published_at, 'YYYY/MM') AS path,
    (array_agg(slug ORDER BY published_at DESC, id DESC))[1] AS slug
  FROM posts GROUP BY 1`)

const anyPage = anyPageOf(posts, '/pages/')

/** Each kind of answer: how many requests make a round, and a request with what it must show. */
const kinds = {
  'A numbered page': [2000, anyPage],
  "A tag's numbered page": [600, anyPageOf(tag.posts, `/tags/${tag.slug}/pages/`)],
  "An author's numbered page": [600, anyPageOf(byAuthor, `/authors/${author.slug}/pages/`)],
  'The feed': [2000, anyPageOf(posts, '/?page=')],
  "A month's feed": [
    600,
    (month = anyOf(months)) => expecting(`/archive/${month.path}`, linkTo(month)),
  ],
  'A post': [
    2000,
    (at = 1 + random(posts.length - 1)) =>
      expecting(`/posts/${posts[at].slug}`, `class="newer" ${linkTo(posts[at - 1])}`),
  ],
  '`/archive`': [200, () => expecting('/archive', '100,000 posts')],
  '`/tags`': [600, () => expecting('/tags', tag.posts.length.toLocaleString('en'))],
  '`/authors`': [600, () => expecting('/authors', byAuthor.length.toLocaleString('en'))],
  'A search for a rare word': [
    300,
    () => expecting(`/search?q=${RARE_WORD}`, `<mark>${RARE_WORD}</mark>`),
  ],
  'A missing page': [600, () => expecting(`/missing-${random(1e6)}`, '<h1', 404)],
  'A page of the API': [
    600,
    (page = 1 + random(posts.length / 10)) =>
      expecting(`/api/posts?page=${page}&per_page=10`, `"${posts[page * 10 - 1].slug}"`),
  ],
  'A post of the API': [
    600,
    ({ slug } = anyOf(posts)) => expecting(`/api/posts/${slug}`, `"slug":"${slug}"`),
  ],
  '`/rss.xml`': [200, () => expecting('/rss.xml', `/posts/${posts[0].slug}<`)],
}

/** Both Start and Folio go on getting faster for some 15,000 requests. */
const [WARM_UPS, ROUNDS] = [2, 5]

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

/** The rate of each kind under load, and its time when it is asked for alone. */
async function uncachedFigures() {
  const { port, url } = await folio({ PAGE_CACHE_MB: '0' })
  const bare = await kept(bareStart())
  const [start, compressed, ...kindRates] = await rates([
    () => load(bare.port, 6000, () => expecting('/', '<h1>Bare</h1>')),
    () => load(port, 1000, () => anyPage(brotliDecompressSync), 'br'),
    ...Object.values(kinds).map(
      ([count, next]) =>
        () =>
          load(port, count, next),
    ),
  ])
  const alone = (next) => ({
    async run() {
      const { path, check } = next()
      const response = await fetch(url + path, { headers: { 'accept-encoding': 'identity' } })
      const body = await response.text()
      return () => check(response.status, body)
    },
    check: (check) => check(),
  })
  const named = Object.entries(kinds)
  return {
    start,
    compressed,
    rate: Object.fromEntries(named.map(([name], index) => [name, kindRates[index]])),
    time: await medians(
      Object.fromEntries(named.map(([name, [, next]]) => [name, alone(next)])),
      100,
    ),
  }
}

function mixedRequest() {
  const { slug } = anyOf(posts)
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
const { start, compressed, rate, time } = await uncachedFigures()

const perSecond = (rate) => Math.round(rate).toLocaleString('en')
printTable(
  ['At 100,000 posts', 'Requests a second'],
  Object.entries({
    'Bare `Bun.serve`, the same bytes': bun,
    'A cached page': cached,
    'A cached page, with the request log': logged,
    'A bare Start page': start,
    'An uncached numbered page, with Brotli': compressed,
  }).map(([name, rate]) => [name, perSecond(rate)]),
)
printTable(
  ['Uncached', 'Requests a second', 'ms alone'],
  Object.keys(kinds).map((name) => [name, perSecond(rate[name]), ms(time[name])]),
)

const memory = await memoryOverTime()
const NUMBERED = 'A numbered page'
printTable(
  ['Measure', 'Result', 'Target'],
  [
    verdict('A cached page, against bare `Bun.serve`', cached / bun, { least: 0.77 }),
    verdict('A numbered page, against a bare Start page', rate[NUMBERED] / start, { least: 0.2 }),
    verdict('The feed, against a bare Start page', rate['The feed'] / start, { least: 0.2 }),
    verdict("A post's rate, against a numbered page's", rate['A post'] / rate[NUMBERED], {
      least: 0.8,
    }),
    verdict("The archive's time, against a numbered page's", time['`/archive`'] / time[NUMBERED], {
      most: 2,
    }),
    [
      'MB after each 20,000 of 200,000 mixed requests',
      memory.join(', '),
      `level, and under 300${Math.max(...memory) < 300 ? '' : ': MISSED'}`,
    ],
  ],
)
