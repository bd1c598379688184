import { afterAll, describe, expect, test } from 'bun:test'
import { randomBytes } from 'node:crypto'
import { inTurn } from '#app/publishing/transaction.ts'
import { signedIn } from '#tests/support/accounts.ts'
import { serve } from '#tests/support/folio.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'
import { startSite } from '#tests/support/site.ts'
import { deskOf, png } from './desk.ts'

const dated = (title, more = {}, body = undefined) =>
  markdown({ title, date: '2020-01-01', ...more }, body)

const folder = scratch({
  'site.yml': 'timezone: Asia/Tokyo\n',
  'taken.md': dated('Taken', { tags: ['JavaScript'], aliases: ['/posts/led-away', '/old'] }),
  'pictured.md': dated('Pictured', {}, '![A fold](fold.png) and [another](taken.md)'),
  'fold.png': await png(40),
  'unfenced.md': 'Title: Unfenced\nDate: 2020-01-01\nStatus: draft\n\nWords.\n',
  'binned.md': dated('Binned'),
  'disputed.md': dated('Disputed'),
  'locked.md': dated('Locked'),
  'private.md': dated('Private', { private: true }),
  '_drafts/waiting.md': markdown({ title: 'Waiting' }),
})
const site = await startSite({ folder: folder.root, demo: 40, env: { PAGE_CACHE_MB: '0' } })
afterAll(() => site.stop().then(folder[Symbol.dispose]))

const [editor, author, other] = await Promise.all(
  ['editor', 'author', 'author'].map(async (role) => deskOf(site, await signedIn(site, role))),
)

const { prisma } = site.db
const get = (path, cookie = '') =>
  fetch(site.url + path, { redirect: 'manual', headers: { cookie } })
const read = async (path) => (await get(path)).text()
const leadsTo = async (path) => (await get(path)).headers.get('location')
const stored = (id) => prisma.post.findUnique({ where: { id } })
const idOf = async (slug) => (await prisma.post.findUnique({ where: { slug } })).id
const seed = async () => expect((await site.seed(folder.root, '--demo=40')).exitCode).toBe(0)
const titles = async (desk, query) =>
  (await desk.ask('listPosts', query)).entries.map(({ title }) => title)

async function takeOver(slug) {
  const id = await idOf(slug)
  await editor.ask('takeOverPost', { id })
  return editor.open(id)
}

describe('publishing', () => {
  test('a new post gets its slug and date in its text, and keeps the slug under a new title', async () => {
    const tab = await author.open()
    const { id } = await tab.publish({
      title: 'First words',
      body: 'Hello.\n',
      tags: ['javascript'],
    })
    expect(await stored(id)).toMatchObject({ ownerId: author.account.id, keeper: 'EDITOR' })
    expect((await stored(id)).markdown).toMatch(
      /^---\ntitle: First words\nauthors: \[The author\]\ntags: \[javascript\]\ndate: \S+\+09:00\nslug: first-words\n---\n\nHello.\n$/,
    )
    expect(await tab.publish({ title: 'Other words' })).toMatchObject({
      path: '/posts/first-words',
    })
    expect(await read('/posts/first-words')).toMatch(/<h1>Other words<.*>JavaScript</s)
    expect(await prisma.workingCopy.count({ where: { postId: id } })).toBe(0)
  })

  test.each([
    [{ title: 'Taken' }, '/posts/taken-2'],
    [{ title: 'Led away' }, '/posts/led-away-2'],
    [{ title: 'Admin', isPage: true }, '/admin-page'],
  ])('%j takes nobody’s address, and says so', async (edit, path) => {
    const post = await editor.publish(edit)
    expect(post).toMatchObject({ path, notes: [expect.stringContaining(`so this is at ${path}`)] })
    expect(await read(path)).toContain(`<h1>${edit.title}<`)
  })

  test('former slugs and aliases answer 301, and a slug can be taken back', async () => {
    const tab = await author.open()
    tab.post.head = '---\naliases: [/2019/mine/, /old]\n---\n'
    const { notes } = await tab.publish({ title: 'One', body: 'Words.' })
    expect(notes).toEqual(['/old leads to another post, and still does.'])
    await tab.publish({ slug: 'Zwei Ü' })
    await tab.publish({ slug: 'three' })
    await seed()
    for (const path of ['/posts/one', '/posts/zwei-ü', '/2019/mine/']) {
      expect(await leadsTo(path)).toBe('/posts/three')
    }
    expect(await leadsTo('/old')).toBe('/posts/taken')
    expect(await tab.publish({ slug: 'one' })).toMatchObject({ path: '/posts/one' })
  })

  test('what cannot be published is refused, and stays saved', async () => {
    await expect(author.publish({ body: 'Nameless quokka.' })).rejects.toThrow(
      '422 Give the post a title',
    )
    expect(await titles(author, { q: 'quokka' })).toEqual([''])
    await expect(author.publish({ title: 'Mine', isPage: true })).rejects.toThrow('403')
    await expect((await takeOver('private')).publish()).rejects.toThrow(
      '422 Its front matter hides',
    )
    const body = 'x'.repeat(8 * 2 ** 20 + 1)
    await expect((await author.open()).save({ body })).rejects.toThrow('413 The text is longer')
  })

  test('unpublishing says so in the text, and publishing again undoes just that', async () => {
    const { id, path } = await author.publish({ title: 'In and out' })
    const before = (await stored(id)).markdown
    await author.ask('movePost', { id, to: 'draft' })
    expect((await get(path)).status).toBe(404)
    expect((await stored(id)).markdown).toContain('draft: true\n')
    await (await author.open(id)).publish()
    expect(await stored(id)).toMatchObject({ markdown: before, status: 'PUBLISHED' })
  })

  test('behind a seed, saving goes on and publishing says why it cannot', async () => {
    const tab = await author.open((await author.publish({ title: 'Patient' })).id)
    const stamp = await prisma.revision.findFirst()
    await inTurn(prisma, async (db) => {
      await db.$executeRaw`UPDATE posts SET title = title WHERE id = ${tab.post.id}`
      expect(await tab.save({ body: 'Meanwhile.' })).toMatchObject({ hasChanges: true })
      await author.upload('meanwhile.txt', 'Notes')
      await expect(tab.publish()).rejects.toThrow('409 A seed is running')
      expect(await prisma.revision.findFirst()).toEqual(stamp)
    })
  })
})

describe('saving', () => {
  test('a save that is repeated, or arrives late, makes no second post and loses nothing', async () => {
    const tab = await author.open()
    const [first, second, third] = ['One', 'Two', 'Three'].map((body) => tab.request({ body }))
    const { id } = await author.ask('savePost', first)
    expect(await author.ask('savePost', third)).toMatchObject({ id, conflict: null })
    await author.ask('savePost', second)
    expect(await author.ask('openPost', { id })).toMatchObject({ body: 'Three', conflict: null })
  })

  test('versions are kept sparingly, but before a large cut', async () => {
    const tab = await author.open()
    for (const count of [1, 50, 100, 200]) await tab.save({ body: 'word '.repeat(count) })
    const { id } = await tab.save({ body: '' })
    const versions = await author.ask('listVersions', { id })
    expect(versions.map(({ by }) => by)).toEqual(['The author', 'The author'])
    const restored = await author.ask('restoreVersion', { id, versionId: versions[0].id })
    expect(restored.body).toBe('word '.repeat(200))
    const theirs = await other.open()
    const borrowed = { id: (await theirs.save({ body: 'Mine' })).id, versionId: versions[0].id }
    await expect(other.ask('compareVersion', borrowed)).rejects.toThrow('404')
  })

  test('a closing tab’s last save does not stop its publishing', async () => {
    const tab = await author.open()
    const edit = { title: 'Hasty', body: '*a* b\n\n'.repeat(3000) }
    await tab.save(edit)
    const [{ path }] = await Promise.all([tab.publish(edit), tab.save(edit)])
    expect((await get(path)).status).toBe(200)
  })

  test('a stale tab cannot publish over a text that it has not seen', async () => {
    const { id, path } = await author.publish({ title: 'Shared' })
    const [one, two] = [await author.open(id), await editor.open(id)]
    await one.publish({ body: 'The first.' })
    await expect(two.publish({ body: 'The second.' })).rejects.toThrow('409')
    expect(await read(path)).toContain('The first.')
  })
})

describe('uploads', () => {
  test('a picture is private until its post is published, and a preview link shows it', async () => {
    const src = await author.upload('My photo.PNG', await png(400))
    const privately = src.replace('/media', '/admin/uploads')
    const tab = await author.open()
    const edit = { title: 'A picture', body: `![Folds](${src})`, cover: src }
    const { id } = await tab.save(edit)
    await seed()
    expect((await get(src)).status).toBe(404)
    expect((await get(privately, other.account.cookie)).status).toBe(404)
    expect((await other.publish({ title: 'Borrowed', body: edit.body })).notes).toHaveLength(1)
    expect((await get(src)).status).toBe(404)

    const { previewPath } = await author.ask('sharePost', { id, isShared: true })
    const [, shown] = /<img[^>]* src="([^"]+)"/.exec(await read(previewPath))
    expect((await get(shown)).headers.get('content-type')).toBe('image/png')
    const unrelated = (await author.upload('other.txt', 'Other')).replace(
      '/media',
      '/admin/uploads',
    )
    expect((await get(unrelated + new URL(shown, site.url).search)).status).toBe(404)
    await author.ask('sharePost', { id, isShared: false })
    expect([(await get(previewPath)).status, (await get(shown)).status]).toEqual([404, 404])

    const { path } = await tab.publish(edit)
    expect(await read(path)).toContain(src.replace('.png', '-360w.webp 360w'))
    expect((await get(src)).status).toBe(200)
    expect((await other.publish({ title: 'Reused', body: edit.body })).notes).toEqual([])
  })

  test('a large file comes back whole', async () => {
    const bytes = randomBytes(2.5 * 2 ** 20)
    const src = await author.upload(`${'😀'.repeat(101)}.film`, bytes)
    const response = await get(src.replace('/media', '/admin/uploads'), author.account.cookie)
    expect(bytes.equals(await response.bytes())).toBe(true)
  })

  test.each([
    ['photo.jpg', 'Just text', 'not the kind of image'],
    ['drawing.svg', '<html>', 'not the kind of file'],
    ['empty.png', '', 'It is empty'],
  ])('%s is refused with its cause', async (name, bytes, cause) => {
    await expect(author.upload(name, bytes)).rejects.toThrow(new RegExp(`^422 ${name} .*${cause}`))
  })
})

describe('limits', () => {
  test('a flood of previews is refused, while readers and saves go on', async () => {
    const tab = await other.open()
    const heavy = tab.request({ title: 'Heavy', body: '*a* b\n\n'.repeat(8000) })
    const flood = Array.from({ length: 8 }, () =>
      other.ask('previewDraft', heavy).then(
        () => 'rendered',
        ({ message }) => message.slice(0, 3),
      ),
    )
    expect(await (await author.open()).save({ body: 'Calm' })).toMatchObject({ hasChanges: true })
    expect((await get('/posts/taken')).status).toBe(200)
    expect(new Set(await Promise.all(flood))).toEqual(new Set(['rendered', '429']))
  })

  test('a read-only server says so, unless it knows the primary', async () => {
    const DATABASE_URL = `${site.db.url}?options=-c%20default_transaction_read_only%3Don`
    const servers = await Promise.all([
      serve({ DATABASE_URL }),
      serve({ DATABASE_URL, PRIMARY_DATABASE_URL: site.db.url }),
    ])
    try {
      const [alone, paired] = servers.map((server) => deskOf(server, editor.account))
      await expect(alone.publish({ title: 'No' })).rejects.toThrow('503 This server is read-only')
      expect((await fetch(`${servers[0].url}/posts/taken`)).status).toBe(200)
      expect((await get((await paired.publish({ title: 'Through' })).path)).status).toBe(200)
    } finally {
      await Promise.all(servers.map((server) => server.stop()))
    }
  })

  test('an author may not touch a page, even one of their own', async () => {
    const { id } = await editor.publish({ title: 'Colophon', isPage: true })
    await prisma.post.update({ where: { id }, data: { ownerId: author.account.id } })
    await expect(author.ask('movePost', { id, to: 'bin' })).rejects.toThrow('403')
    expect(await titles(author, {})).not.toContain('Colophon')
  })
})

describe('the folder', () => {
  test('its post is read-only until it is taken over, and then renders as it did', async () => {
    const id = await idOf('pictured')
    const before = await stored(id)
    await expect((await editor.open(id)).save({ body: 'No' })).rejects.toThrow('409')
    await (await takeOver('pictured')).publish({ title: 'Retitled' })
    await seed()
    const markdown = before.markdown.replace('Pictured', 'Retitled')
    const { html, source, fileDigest, publishedAt, slug } = before
    const kept = { html, markdown, source, fileDigest, publishedAt, slug, keeper: 'EDITOR' }
    expect(await stored(id)).toMatchObject(kept)
  })

  test('a text whose header has no fence can be described and published', async () => {
    const tab = await takeOver('unfenced')
    expect(tab.post.details).toMatchObject({ title: 'Unfenced' })
    await expect(tab.publish()).rejects.toThrow('422')
    const body = tab.post.body.replace('Status: draft\n', '')
    const { path } = await tab.publish({ title: 'Fenced', body })
    expect(await read(path)).toMatch(/<h1>Fenced<.*<p>Words/s)
    expect(await read(path)).not.toContain('Title:')
  })

  test('a draft from _drafts can be published', async () => {
    expect(await (await takeOver('waiting')).publish()).toMatchObject({ path: '/posts/waiting' })
    expect((await get('/posts/waiting')).status).toBe(200)
  })

  test('a file that changes later is shown beside the editor’s text', async () => {
    const { id } = await (await takeOver('disputed')).publish({ body: 'From the editor.\n' })
    folder.write({ 'disputed.md': dated('Disputed', {}, 'From the file.') })
    await seed()
    const { conflict } = await editor.ask('openPost', { id })
    expect(conflict.isFromFolder).toBe(true)
    const version = { id, versionId: conflict.versionId }
    expect(await editor.ask('compareVersion', version)).toEqual({
      theirs: expect.stringContaining('From the file.'),
      ours: expect.stringContaining('From the editor.'),
    })
    const restored = await editor.ask('restoreVersion', version)
    expect(restored).toMatchObject({ body: 'From the file.\n', conflict: null })
    expect(await read('/posts/disputed')).toContain('From the editor.')
  })

  test('no seed brings a post back from the bin, but a person can', async () => {
    const { id } = (await takeOver('binned')).post
    await editor.ask('movePost', { id, to: 'bin' })
    await seed()
    expect((await get('/posts/binned')).status).toBe(404)
    expect(await titles(editor, { status: 'bin' })).toEqual(['Binned'])
    await expect(editor.ask('deletePost', { id })).rejects.toThrow('409')
    await editor.ask('movePost', { id, to: 'draft' })
    expect(await (await editor.open(id)).publish()).toMatchObject({ path: '/posts/binned' })
  })

  test('a post with no stored text says why it cannot be changed', async () => {
    const id = await idOf('locked')
    await prisma.post.update({ where: { id }, data: { markdown: null } })
    expect(await editor.ask('openPost', { id })).toMatchObject({ lock: 'unseeded' })
    await expect(editor.ask('takeOverPost', { id })).rejects.toThrow('seeded again')
  })
})

describe('the list', () => {
  test('its pages hold every post and new draft once, forward and back', async () => {
    const expected = await site.db.query(`SELECT id FROM (
      SELECT id, published_at AS at FROM posts WHERE status <> 'archived' UNION ALL
      SELECT post_id, saved_at FROM working_copies WHERE post_id NOT IN (SELECT id FROM posts)
    ) AS every ORDER BY at DESC, id DESC`)
    const pages = [await editor.ask('listPosts', {})]
    while (pages.at(-1).older)
      pages.push(await editor.ask('listPosts', { after: pages.at(-1).older }))
    expect(pages.flatMap(({ entries }) => entries.map(({ id }) => ({ id })))).toEqual(expected)
    expect(await editor.ask('listPosts', { before: pages[1].newer })).toEqual(pages[0])
    await expect(editor.ask('listPosts', { after: 'nonsense' })).rejects.toThrow('400')
  })

  test('it filters by status, author and words, and shows an author only their own', async () => {
    const own = deskOf(site, await signedIn(site, 'author', { name: 'Wombat Desk' }))
    await own.publish({ title: 'Out', body: 'Burrows.' })
    await own.publish({ title: 'Later', date: '2999-01-01T00:00:00.000Z' })
    await (await own.open()).save({ title: 'Begun', body: '100% burrows' })
    const src = await own.upload('dropped.txt', 'Dropped')
    const { id } = await (await own.open()).save({ title: 'Dropped', body: `[Notes](${src})` })
    await own.ask('movePost', { id, to: 'bin' })

    for (const [desk, filter] of [
      [own, {}],
      [editor, { author: 'wombat-desk' }],
    ]) {
      const found = (query) => titles(desk, { ...filter, ...query })
      expect(await found({})).toEqual(['Later', 'Begun', 'Out'])
      expect(await found({ q: 'burrow' })).toEqual(['Begun', 'Out'])
      expect(await found({ q: '%' })).toEqual(['Begun'])
      const shelves = ['draft', 'scheduled', 'published', 'bin'].map((status) => found({ status }))
      expect(await Promise.all(shelves)).toEqual([['Begun'], ['Later'], ['Out'], ['Dropped']])
    }
    await own.ask('deletePost', { id })
    expect(await titles(own, { status: 'bin' })).toEqual([])
    expect(await prisma.upload.count({ where: { path: { endsWith: 'dropped.txt' } } })).toBe(0)
  })
})
