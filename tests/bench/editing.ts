// `POSTS=20000 bun run bench editing` is a quicker run on a smaller blog.

import assert from 'node:assert/strict'
import { deskOf } from '#tests/database/editing/desk.ts'
import { signedIn } from '#tests/support/accounts.ts'
import { eventually } from '#tests/support/eventually.ts'
import { launchFolio, serve } from '#tests/support/folio.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'
import { startSite } from '#tests/support/site.ts'
import { bigBlog } from './big-blog.ts'
import { load } from './load.ts'
import { median, medians, ms, printTable, verdict } from './measure.ts'

const [SMALL, LARGE] = [1000, Number(process.env.POSTS ?? 100_000)]
const TYPISTS = 5

const paragraph = 'A sheet is *folded* once for a **folio**, and [twice](/tags) for a quarto. '
const BODY = `## Folding\n\n${paragraph.repeat(9)}\n\n`.repeat(12).slice(0, 8192)

await using cleanup = new AsyncDisposableStack()

/** A server on a kept blog, from which all that is written here is taken away again. */
async function siteOn(blog, env = {}) {
  const server = await serve({ DATABASE_URL: blog.url, ...env })
  cleanup.defer(async () => {
    await server.stop()
    await blog.query(`DELETE FROM posts WHERE owner_id IS NOT NULL;
      DELETE FROM working_copies; DELETE FROM versions; DELETE FROM users;
      DELETE FROM authors WHERE slug = 'the-editor'`)
  })
  return { ...server, db: blog }
}

const editorAt = async (site) => deskOf(site, await signedIn(site, 'editor'))

async function casesAt(site) {
  const desk = await editorAt(site)
  const [newest] = await site.db.ordered()
  const [author] = await site.db.query('SELECT slug, name FROM authors ORDER BY id LIMIT 1')
  const page = (query, words) => ({
    run: async () =>
      (
        await fetch(`${site.url}/admin${query}`, { headers: { cookie: desk.account.cookie } })
      ).text(),
    check(html) {
      assert.equal(html.match(/href="\/admin\/posts\/\d+"/g).length, 25)
      assert.ok(html.includes(words), `/admin${query} lacks ${words}`)
    },
  })
  const tab = await desk.open()
  let written = 0
  return {
    'Opening the list': page('', `/admin/posts/${newest.id}"`),
    'The list of one author': page(`?author=${author.slug}`, author.name),
    'The list of a word in every post': page('?q=generated', 'value="generated"'),
    'Publishing one 8 kB post': {
      run() {
        const save = tab.request({ title: `Timed ${++written}`, body: BODY })
        return desk.ask('publishPost', { ...save, tabs: [crypto.randomUUID()] })
      },
      check: ({ post }) =>
        assert.deepEqual([post.status, post.path], ['published', `/posts/timed-${written}`]),
    },
  }
}

/** Each saves and previews once a second, which is more often than the editor does in steady typing. */
async function typistsAt(site) {
  const desks = await Promise.all(Array.from({ length: TYPISTS }, () => editorAt(site)))
  const tabs = await Promise.all(desks.map((desk) => desk.open()))
  return async function whileTyping(work) {
    let isOver = false
    const typing = desks.map(async (desk, index) => {
      await Bun.sleep((1000 * index) / TYPISTS)
      while (!isOver) {
        const [next, word] = [Bun.sleep(1000), crypto.randomUUID()]
        const edit = { title: 'Typing', body: `${BODY} ${word}` }
        assert.equal((await tabs[index].save(edit)).conflict, null)
        const { post } = await desk.ask('previewDraft', tabs[index].request(edit))
        assert.ok(post.html.includes(word))
        await next
      }
    })
    const result = await work()
    isOver = true
    await Promise.all(typing)
    return result
  }
}

async function cachedRates(site) {
  const whileTyping = await typistsAt(site)
  const options = { headers: { 'accept-encoding': 'br' }, decompress: false }
  const bytes = Buffer.from(await (await fetch(`${site.url}/pages/2`, options)).bytes())
  const request = { path: '/pages/2', check: (_, body) => assert.ok(bytes.equals(body)) }
  const rate = () => load(site.port, 100_000, () => request, 'br')
  const rounds = []
  for (let round = 0; round < 6; round++) rounds.push([await rate(), await whileTyping(rate)])
  return [0, 1].map((kind) => median(rounds.slice(1).map((round) => round[kind])))
}

/** How many of 100 cached pages had to be rendered again, by the server's own log. */
async function evictions(site) {
  const whileTyping = await typistsAt(site)
  const count = (outcome) =>
    site.output().match(RegExp(`/pages/.*\\b${outcome}\\b`, 'g'))?.length ?? 0
  const readAll = async () => {
    for (let page = 1; page <= 100; page++) await (await fetch(`${site.url}/pages/${page}`)).text()
  }
  await readAll()
  await whileTyping(() => Bun.sleep(3000))
  await readAll()
  await eventually(() => assert.equal(count('hit') + count('miss'), 200))
  return count('miss') - 100
}

/** A real seed, on a database of its own, which is stopped once the saves are timed. */
async function savesAroundSeed() {
  using folder = scratch({ 'one.md': markdown({ title: 'One', date: '2020-01-01' }) })
  const site = await startSite({ folder: folder.root })
  cleanup.defer(() => site.stop())
  const tab = await (await editorAt(site)).open()
  const { id } = await tab.publish({ title: 'Typing', body: BODY })
  const save = {
    run: () => tab.save({ body: `${BODY} ${crypto.randomUUID()}` }),
    check: (post) => assert.ok(post.id === id && post.hasChanges && !post.conflict),
  }
  const isWriting = async () => {
    const locks = await site.db.query(`SELECT FROM pg_locks WHERE relation = 'posts'::regclass
      AND mode = 'RowExclusiveLock' AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`)
    assert.ok(locks.length > 0, 'The seed is not writing')
  }

  const { quiet } = await medians({ quiet: save }, 60)
  const seed = launchFolio(['seed', folder.root, '--demo=1000000'], { DATABASE_URL: site.db.url })
  cleanup.defer(() => seed.stop())
  await eventually(isWriting)
  const { seeding } = await medians({ seeding: save }, 60)
  await isWriting()
  return [quiet, seeding]
}

const blogs = [cleanup.use(await bigBlog(SMALL)), cleanup.use(await bigBlog(LARGE))]
const sites = [await siteOn(blogs[0]), await siteOn(blogs[1])]
const [small, large] = [await casesAt(sites[0]), await casesAt(sites[1])]
const times = []
for (const name of Object.keys(small)) {
  times.push({ name, ...(await medians({ small: small[name], large: large[name] }, 100)) })
}
const [quiet, typing] = await cachedRates(sites[1])
const evicted = await evictions(await siteOn(blogs[1], { REQUEST_LOG: 'on' }))
const saves = await savesAroundSeed()

const posts = (count) => `${count.toLocaleString('en')} posts`
printTable(
  ['Over HTTP, in ms', posts(SMALL), posts(LARGE)],
  times.map(({ name, small, large }) => [name, ms(small), ms(large)]),
)
printTable(
  ['Measure', 'Result', 'Target'],
  [
    ...[times.at(-1), times[0]].map(({ name, small, large }) =>
      verdict(`${name}, against ${posts(SMALL)}`, large / small, { most: 1.5 }),
    ),
    verdict(`Cached pages while ${TYPISTS} people type`, typing / quiet, { least: 0.8 }),
    ['Cached pages evicted by their typing', evicted, evicted === 0 ? 'none' : 'none: MISSED'],
    ['Autosave during a seed', `${ms(saves[1])} ms; ${ms(saves[0])} without`, 'does not wait'],
  ],
)
