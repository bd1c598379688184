// What was written against 1.0 keeps working, and what 1.0 stored opens whole.
import { eventually } from '#tests/support/eventually.ts'
// See tests/fixtures/format-1/README.md before changing an expectation.

import { afterAll, beforeAll, describe, expect, test } from 'bun:test'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { answer, SITE_URL } from '#tests/fixtures/format-1/answer.ts'
import { migrationSql, restore } from '#tests/fixtures/format-1/dump.ts'
import recorded from '#tests/fixtures/format-1/recorded.json'
import { createDatabase } from '#tests/support/database.ts'
import { runFolio, serve } from '#tests/support/folio.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'

const fixture = (name) => join(import.meta.dir, '../fixtures/format-1', name)
const answers = Object.entries(recorded.answers)

/** Drafts and archived posts, which no call shows, are among these. */
const storedIn = async (db) => ({
  posts: await db.query(`SELECT id, slug, status, title, published_at, updated_at, source, html,
    ARRAY(SELECT tag_id FROM post_tags WHERE post_id = id ORDER BY position) AS tags,
    ARRAY(SELECT author_id FROM post_authors WHERE post_id = id ORDER BY position) AS authors,
    ARRAY(SELECT asset_path FROM post_assets WHERE post_id = id ORDER BY 1) AS assets
    FROM posts ORDER BY id`),
  redirects: await db.query('SELECT path, post_id FROM redirects ORDER BY path'),
  assets: await db.query('SELECT path, content_type, md5(bytes) FROM assets ORDER BY path'),
})

/** The dump under today's server, and what it held before that server migrated it. */
async function upgradedSite() {
  const db = await createDatabase({ migrated: false })
  await restore(db, Object.keys(recorded.migrations), await Bun.file(fixture('dump.sql')).text())
  const before = await storedIn(db)
  const env = { DATABASE_URL: db.url, SITE_URL, PAGE_CACHE_MB: '0' }
  const server = await serve(env)
  return {
    db,
    before,
    ask: (call) => answer(server.url, call),
    async seed(folder) {
      const { exitCode, output } = await runFolio(['seed', folder], env)
      expect(exitCode, output).toBe(0)
    },
    async stop() {
      await server.stop()
      await db.drop()
    },
  }
}

test.each(Object.entries(recorded.migrations))('%s is as released', async (name, checksum) => {
  expect(Bun.SHA256.hash(await migrationSql(name), 'hex')).toBe(checksum)
})

test.each(Object.entries(recorded.exports))('%s exports what it did', async (path, names) => {
  expect(Object.keys(await import(path))).toEqual(expect.arrayContaining(names))
})

describe("1.0's database, migrated", () => {
  let site = null
  beforeAll(async () => {
    site = await upgradedSite()
  })
  afterAll(() => site?.stop())

  test('holds every post, redirect and file, public or not', async () => {
    expect(await storedIn(site.db)).toEqual(site.before)
  })

  // An object may gain keys at any depth. An array keeps its length and order, except `urls`.
  test.each(answers)('%s', async (call, { urls = [], ...promised }) => {
    const given = await site.ask(call)
    expect(given).toMatchObject(promised)
    expect(urls.filter((url) => !given.urls.includes(url))).toEqual([])
    expect(given.urls?.join(' ') ?? '').not.toMatch(/unfinished|driftwood|far-future|withdrawn/)
  })
})

describe("1.0's database, seeded again from the same folder", () => {
  let site = null
  beforeAll(async () => {
    site = await upgradedSite()
    await site.seed(fixture('blog'))
  })
  afterAll(() => site?.stop())

  // A seed makes a page of about.md, which says `layout: page`.
  const identities = ({ posts }) =>
    posts
      .filter(({ slug }) => !/^\/?about$/.test(slug))
      .map(({ id, slug, status, title, published_at }) => ({
        id,
        slug,
        status,
        title,
        published_at,
      }))

  test('posts keep their ids, slugs, states and dates', async () => {
    expect(identities(await storedIn(site.db))).toEqual(identities(site.before))
  })

  test('a page that 1.0 published as a post answers from there', async () => {
    await eventually(async () =>
      expect(await site.ask('GET /posts/about')).toEqual({ status: 301, location: '/about' }),
    )
  })

  test.each(answers.filter(([, { status }]) => status === 301 || status === 404))(
    '%s',
    async (call, promised) => expect(await site.ask(call)).toMatchObject(promised),
  )

  test.each(answers.filter(([call, { status }]) => status === 200 && /(after|before)=/.test(call)))(
    '%s gives the same posts',
    async (call, { json }) => expect((await site.ask(call)).json.data).toMatchObject(json.data),
  )

  test('an archived post comes back under its id, and a new post takes a new one', async () => {
    using blog = scratch({ 'new.md': markdown({ title: 'New', date: '2024-07-01' }) })
    cpSync(fixture('blog'), blog.root, { recursive: true })
    cpSync(fixture('withdrawn.md'), blog.path('withdrawn.md'))
    await site.seed(blog.root)

    const idOf = (slug, { posts }) => posts.find((post) => post.slug === slug).id
    const after = await storedIn(site.db)
    expect(idOf('withdrawn', after)).toBe(idOf('withdrawn', site.before))
    expect(idOf('new', after)).toBeGreaterThan(site.before.posts.at(-1).id)
    expect(await site.ask('GET /old/withdrawn/')).toEqual({
      status: 301,
      location: '/posts/withdrawn',
    })
    expect((await site.ask('GET /api/posts')).json.data[0].slug).toBe('new')
  })
})
