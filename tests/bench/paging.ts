import assert from 'node:assert/strict'
import { join } from 'node:path'
import { pagination as theirs } from 'prisma-extension-pagination'
import { packageRoot } from '#app/installation.ts'
import { createPager, pagination } from '#app/pagination/index.ts'
import { listSource } from '#app/posts/list-source.server.ts'
import { serve } from '#tests/support/folio.ts'
import { bigBlog } from './big-blog.ts'
import { depthPlot } from './depth-plot.ts'
import { medians, ms, printTable, slugsIn, verdict } from './measure.ts'

const LIMIT = 10
const DEPTHS = { first: 0, middle: 0.5, last: 1 }
const BUNCH = 10_000

await using large = await bigBlog(1_000_000)
await using small = await bigBlog(100_000)

// Folio needs no such index. The floor and the other pager get the best one that they could have.
await large.query(
  'CREATE INDEX IF NOT EXISTS bench_order ON posts (status, published_at DESC, id DESC)',
)
const query = (where = {}) => ({
  where: { status: 'PUBLISHED', ...where },
  orderBy: [{ publishedAt: 'desc' }, { id: 'desc' }],
  select: {
    id: true,
    slug: true,
    title: true,
    excerpt: true,
    publishedAt: true,
    readingMinutes: true,
  },
})

async function listOf(blog, isTag) {
  const { id, posts } = isTag ? await blog.largestTag() : { posts: await blog.ordered() }
  return {
    blog,
    posts,
    query: query(isTag ? { tags: { some: { tagId: id } } } : {}),
    pager: createPager(listSource(blog.prisma, { key: isTag ? `tag:${id}` : 'all' })),
    pageAt: (depth) => Math.max(1, Math.ceil((depth * posts.length) / LIMIT)),
    on: (page) => posts.slice((page - 1) * LIMIT, page * LIMIT),
  }
}

const checking = (list, page, run, hasTotal = true) => ({
  run,
  check([rows, meta]) {
    assert.deepEqual(
      rows.map(({ id }) => id),
      list.on(page).map(({ id }) => id),
    )
    if (hasTotal) assert.equal(meta.totalCount, list.posts.length)
  },
})

const numbered = (list, page, pager = list.pager) =>
  checking(list, page, () => pager.withPages({ page, limit: LIMIT, includePageCount: true }))

const rival = (list, page) =>
  numbered(list, page, list.blog.prisma.$extends(theirs()).post.paginate(list.query))

async function byCursor(list, page, pager = list.pager, includeTotal = false) {
  const before =
    page > 1 && (await pager.withPages({ page: page - 1, limit: LIMIT, includeCursors: true }))
  const after = before ? before[1].endCursor : undefined
  return checking(
    list,
    page,
    () => pager.withCursor({ limit: LIMIT, after, includeTotal }),
    includeTotal,
  )
}

/** Cases named like "numbered middle". */
async function atDepths(name, list, make) {
  const cases = Object.entries(DEPTHS).map(async ([depth, share]) => [
    `${name} ${depth}`,
    await make(list, list.pageAt(share)),
  ])
  return Object.fromEntries(await Promise.all(cases))
}

const [all, tag, tenth] = [
  await listOf(large, false),
  await listOf(large, true),
  await listOf(small, false),
]
const floor = checking(
  all,
  1,
  async () => [await large.prisma.post.findMany({ ...all.query, take: LIMIT })],
  false,
)
const extension = large.prisma.$extends(pagination()).post.paginate(all.query)

const times = await medians(
  {
    floor,
    ...(await atDepths('Numbered, with total', all, numbered)),
    ...(await atDepths('Numbered, with total, large tag', tag, numbered)),
    ...(await atDepths('Numbered, with total, 100,000 posts', tenth, numbered)),
    ...(await atDepths('By cursor with total and position', all, (list, page) =>
      byCursor(list, page, list.pager, true),
    )),
    ...(await atDepths('Cursor', all, byCursor)),
    ...(await atDepths('Cursor, large tag', tag, byCursor)),
    ...(await atDepths("Cursor, the library's Prisma extension", all, (list, page) =>
      byCursor(list, page, extension),
    )),
  },
  400,
)
Object.assign(times, await medians(await atDepths('prisma-extension-pagination', all, rival), 5))
Object.assign(
  times,
  await medians(await atDepths('prisma-extension-pagination, large tag', tag, rival), 3),
)

const server = await serve({ DATABASE_URL: large.url, PAGE_CACHE_MB: '0' })
const overHttp = (list, page) => ({
  run: async () => (await fetch(`${server.url}/pages/${page}`)).text(),
  check: (html) =>
    assert.deepEqual(
      slugsIn(html),
      list.on(page).map(({ slug }) => slug),
    ),
})
Object.assign(
  times,
  await medians(await atDepths('HTTP, cache off', all, overHttp), 400).finally(server.stop),
)

const pages = Array.from({ length: 11 }, (_, step) => all.pageAt(step / 10))
const along = async (make, rounds) =>
  Object.values(
    await medians(
      pages.map((page) => make(all, page)),
      rounds,
    ),
  )
const plot = join(packageRoot, '.cache/depth.svg')
await Bun.write(
  plot,
  depthPlot({
    Folio: await along(numbered, 100),
    'prisma-extension-pagination': await along(rival, 3),
  }),
)

const bunched = await withBunch(async () => {
  const list = await listOf(large, false)
  const start = list.posts.findIndex(({ slug }) => slug.startsWith('bunched-'))
  const pages = [0, 0.5, 0.99].map((share) => Math.ceil((start + share * BUNCH) / LIMIT) + 1)
  const cursors = await Promise.all(pages.map((page) => byCursor(list, page)))
  const [floorTime, ...rest] = Object.values(
    await medians([floor, ...pages.map((page) => numbered(list, page)), ...cursors], 300),
  )
  return {
    numbered: Math.max(...rest.slice(0, 3)) / floorTime,
    cursor: Math.max(...rest.slice(3)) / floorTime,
  }
})

async function withBunch(measure) {
  await large.query(`INSERT INTO posts (slug, title, excerpt, status, origin, published_at)
    SELECT 'bunched-' || n, title, excerpt, status, origin, '2005-01-01Z' FROM posts, generate_series(1, ${BUNCH}) AS n
    WHERE id = ${all.posts[0].id}`)
  return measure().finally(() =>
    large.query(`DELETE FROM posts WHERE published_at = '2005-01-01Z' AND slug LIKE 'bunched-%'`),
  )
}

const row = (name) => Object.keys(DEPTHS).map((depth) => times[`${name} ${depth}`])
const names = Object.keys(times).flatMap((name) => name.match(/^(.*) first$/)?.[1] ?? [])
console.log(
  `The large tag has ${tag.posts.length.toLocaleString('en')} posts. The plot is in ${plot}.\n`,
)
printTable(
  ['ms at 1,000,000 posts', ...Object.keys(DEPTHS)],
  [
    ['Floor: `findMany` of ten rows', ms(times.floor), '', ''],
    ...names.map((name) => [name, ...row(name).map(ms)]),
  ],
)

const worst = (...names) => Math.max(...names.flatMap(row))
const ratios = (a, b) => row(a).map((time, index) => time / row(b)[index])
const leads = ['', ', large tag'].flatMap((list) =>
  ratios(`prisma-extension-pagination${list}`, `Numbered, with total${list}`).slice(1),
)
printTable(
  ['Measure, at its worst', 'Result', 'Target'],
  [
    verdict(
      'Numbered page with total, against the floor',
      worst('Numbered, with total', 'Numbered, with total, large tag') / times.floor,
      { most: 2.5 },
    ),
    verdict('The same among 10,000 posts on one instant', bunched.numbered, { most: 2.5 }),
    verdict(
      'Cursor page, against the floor',
      worst(...names.filter((name) => name.startsWith('Cursor'))) / times.floor,
      { most: 2 },
    ),
    verdict('The same among 10,000 posts on one instant', bunched.cursor, { most: 2 }),
    verdict('Faster than prisma-extension-pagination, middle and last', Math.min(...leads), {
      least: 50,
    }),
    verdict(
      'Ten times the posts',
      Math.max(...ratios('Numbered, with total', 'Numbered, with total, 100,000 posts')),
      { most: 1.5 },
    ),
    verdict(
      'Middle and last over HTTP, against the first',
      Math.max(...row('HTTP, cache off').slice(1)) / times['HTTP, cache off first'],
      { most: 1.25 },
    ),
  ],
)
