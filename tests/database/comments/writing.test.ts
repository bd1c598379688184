import { afterAll, beforeEach, describe, expect, test } from 'bun:test'
import { parseAtomFeed } from 'feedsmith'
import { signedIn } from '#tests/support/accounts.ts'
import { insertComments, visitor } from '#tests/support/comments.ts'
import { eventually } from '#tests/support/eventually.ts'
import { call } from '#tests/support/functions.ts'
import { scratch } from '#tests/support/scratch.ts'
import { startSite } from '#tests/support/site.ts'

const post = (title, more = '') => `---\ntitle: ${title}\ndate: 2024-01-01\n${more}---\nText.\n`
const folder = scratch({
  'site.yml': 'title: Talk\ncomments: true\n',
  'open.md': post('Open'),
  'own.md': post('Own'),
  'closed.md': post('Closed', 'comments: false\n'),
  'draft.md': post('Draft', 'draft: true\n'),
})
const site = await startSite({ folder: folder.root, env: { CLIENT_IP_HEADER: 'x-real-ip' } })
afterAll(() => site.stop().then(folder[Symbol.dispose]))
const { prisma } = site.db
const admin = await signedIn(site, 'admin', { name: 'The host' })
const author = await signedIn(site, 'author')
await prisma.post.update({ where: { slug: 'own' }, data: { ownerId: author.id } })
beforeEach(() => prisma.comment.deleteMany())

const judge = async (id, status, account = admin) =>
  (await call(site, 'moderateComments', [{ id, status }], account)).result
const statusOf = async (id) => (await prisma.comment.findUnique({ where: { id } })).status
const shown = async () => (await (await fetch(`${site.url}/api/posts/open/comments`)).json()).data

/** A browser with one approved comment. */
async function regular(fields = {}) {
  const send = visitor(site)
  const { id } = await send('open', { comment: crypto.randomUUID(), ...fields })
  await judge(id, 'approved')
  return Object.assign(send, { first: id })
}

describe('a reader', () => {
  test('waits at first, is told so, and is then shown at once', async () => {
    const send = visitor(site, { accept: 'text/html' })
    const first = await send('open', { comment: 'My *first*' })
    expect([first.code, first.text]).toEqual([202, expect.stringContaining('<em>first</em>')])
    expect(first.text).toContain('>Thank you. Your comment is waiting for approval.<')
    expect(first.response.headers.get('set-cookie')).toContain('HttpOnly')
    expect(await shown()).toEqual([])

    await judge((await prisma.comment.findFirst()).id, 'approved')
    const { code, response } = await send('open', { comment: 'My second' })
    expect(code).toBe(303)
    const page = await fetch(new URL(response.headers.get('location'), site.url))
    expect(await page.text()).toContain('<p>My second</p>')
    expect((await visitor(site)('open', { comment: 'Under the same name' })).status).toBe('waiting')
  })

  test('who was approved waits again with a link, or a new website', async () => {
    const send = await regular({ website: 'me.example' })
    for (const comment of ['https://ads.example', '[a](http://ads.example)', 'www.ads.example']) {
      expect((await send('open', { comment })).status).toBe('waiting')
    }
    expect((await send('open', { comment: 'A', website: 'ads.example' })).status).toBe('waiting')
    expect((await send('open', { comment: 'B', website: 'me.example' })).status).toBe('approved')
  })

  test('joins the thread when answering a reply, and a reload adds nothing', async () => {
    const send = await regular()
    const later = await send('open', { comment: 'Later' })
    const reply = await send('open', { comment: 'Reply', replyTo: send.first })
    const deeper = await send('open', { comment: 'Deeper', replyTo: reply.id })
    expect((await send('open', { comment: 'Deeper', replyTo: reply.id })).id).toBe(deeper.id)
    expect((await send('open', { comment: 'Later' })).id).toBe(later.id)
    await eventually(async () =>
      expect((await shown()).map(({ id, reply_to }) => [id, reply_to])).toEqual([
        [send.first, null],
        [reply.id, send.first],
        [deeper.id, send.first],
        [later.id, null],
      ]),
    )
  })

  test('cannot take the mark of an author', async () => {
    await regular({ name: '<strong>Author</strong> The host', isByAuthor: 'true' })
    await visitor(site, { cookie: admin.cookie })('open', { comment: 'It is I' })
    await eventually(async () => {
      const html = await (await fetch(`${site.url}/posts/open`)).text()
      expect(html.match(/>Author<\/strong><bdi>[^<]*/g)).toEqual(['>Author</strong><bdi>The host'])
      expect(html).toContain('<bdi>&lt;strong&gt;Author')
    })
  })

  test('leaves no address in the database', async () => {
    await visitor(site, { 'x-real-ip': '198.51.100.77' })('open', { comment: 'Hello' })
    const rows = [await prisma.comment.findMany(), await prisma.attempt.findMany()]
    expect(rows[0]).toHaveLength(1)
    expect(JSON.stringify(rows)).not.toContain('198.51')
  })
})

describe('a refused comment comes back with its text and the reason', () => {
  const comment = 'Do not </textarea> lose me'
  test.each([
    ['open', { name: ' \u200b' }, 400, 'Give a name and a comment.'],
    ['open', { name: 'n'.repeat(81) }, 400, 'A comment may have 5,000 characters, and a name 80.'],
    ['open', { comment: comment + '界'.repeat(5000) }, 400, 'This is too long.'],
    ['open', { website: 'javascript:alert(1)' }, 400, 'The website should be an address'],
    ['open', { subject: 'Filled in' }, 403, 'cannot be accepted'],
    ['open', { replyTo: '12345' }, 409, 'is gone'],
    ['open', { ticket: '1.made-up' }, 400, 'too quick'],
    ['closed', {}, 403, 'Comments are closed.'],
    ['draft', {}, 403, 'Comments are closed.'],
    ['no%00where', {}, 403, 'Comments are closed.'],
  ])('%s, case %#', async (slug, fields, status, reason) => {
    const send = visitor(site, { accept: 'text/html' })
    const { code, text, response } = await send(slug, { comment, ...fields })
    expect(code).toBe(status)
    expect(/<p role="alert">([^<]*)/.exec(text)?.[1]).toContain(reason)
    expect(text).toMatch(/<textarea[^>]*>Do not &lt;\/textarea&gt; lose me/)
    expect(response.headers.get('set-cookie')).toBeNull()
    expect(await prisma.comment.count()).toBe(0)
  })

  test("when it cannot be stored, in the site's own words", async () => {
    await site.db.query(`ALTER TABLE comments ADD CONSTRAINT broken CHECK (false);
      UPDATE sites SET labels = '{"commentFailed": "Not today"}'`)
    const send = visitor(site)
    await eventually(async () => {
      expect(await (await fetch(site.url)).text()).toContain('Not today')
    })
    const { code, reason, draft } = await send('open', { comment })
    await site.db.query('ALTER TABLE comments DROP CONSTRAINT broken')
    expect([code, reason, draft.comment]).toEqual([503, 'Not today', comment])
  })

  test('from a script that took no time, with a ticket that is good once it has', async () => {
    const send = visitor(site, { 'sec-fetch-mode': '' })
    const { reason, draft } = await send('open', { comment })
    expect([reason, draft.comment]).toEqual([expect.stringContaining('too quick'), comment])
    await eventually(async () => expect((await send('open', draft)).status).toBe('waiting'))
    expect(Date.now() - Number.parseInt(draft.ticket, 10)).toBeGreaterThanOrEqual(2000)
  })

  test('from one who sends too many, while others behind the same proxy or address go on', async () => {
    const from = (agent) => visitor(site, { 'x-real-ip': '198.51.100.1', 'user-agent': agent })
    const sent = await Promise.all(
      Array.from({ length: 12 }, (_, n) => from('A')('open', { comment: `No. ${n}` })),
    )
    expect(sent.map(({ code }) => code).sort()).toEqual([...Array(10).fill(202), 429, 429])
    expect((await from('B')('open', { comment: 'A neighbour' })).code).toBe(202)
    expect((await visitor(site, { 'user-agent': 'A' })('open', { comment })).code).toBe(202)
  })

  test('when the queue is full, which holds up no regular and no other post', async () => {
    const send = await regular()
    await insertComments(site.db, 'open', 200)
    await prisma.comment.updateMany({
      where: { id: { gt: send.first } },
      data: { status: 'waiting' },
    })
    expect((await visitor(site)('open', { comment })).reason).toContain('Too many comments are')
    expect((await visitor(site)('own', { comment })).status).toBe('waiting')
    expect((await send('open', { comment })).status).toBe('approved')
  })
})

describe('a moderator', () => {
  test('blocks the like with one click, and can undo it', async () => {
    const [seller, friend] = [visitor(site), await regular()]
    const advert = 'Buy the finest watches that money can buy, at a price to amaze you'
    const { id } = await seller('open', { comment: advert, website: 'www.ads.example' })
    const second = await visitor(site)('own', { comment: 'See https://ads.example/b' })
    const innocent = await visitor(site)('open', { comment: 'A fine post' })

    const undo = await judge(id, 'blocked')
    expect([await statusOf(second.id), await statusOf(innocent.id)]).toEqual(['deleted', 'waiting'])
    expect((await seller('open', { comment: 'Something else' })).code).toBe(403)
    expect((await visitor(site)('open', { comment: `${advert}!!` })).code).toBe(403)
    expect((await visitor(site)('open', { comment: '<http://ads.example>' })).code).toBe(403)
    expect((await friend('open', { comment: 'Avoid http://ads.example' })).status).toBe('waiting')

    await call(site, 'moderateComments', undo, admin)
    expect([await statusOf(id), await statusOf(second.id)]).toEqual(['waiting', 'waiting'])
    expect((await seller('open', { comment: 'Something else' })).status).toBe('waiting')
  })

  test('does not block everybody behind a proxy that names nobody', async () => {
    const behind = () => visitor(site, { 'x-real-ip': '10.0.0.1' })
    await judge((await behind()('open', { comment: 'Spam' })).id, 'blocked')
    expect((await behind()('open', { comment: 'Not spam' })).status).toBe('waiting')
  })

  test('who is an author sees and blocks on their own posts alone', async () => {
    const send = visitor(site)
    const [own, other] = [await send('own', { comment: 'A' }), await send('open', { comment: 'B' })]
    const { result } = await call(site, 'getCommentQueue', {}, author)
    expect([result.comments.map(({ id }) => id), result.counts]).toEqual([[own.id], { waiting: 1 }])
    await judge(own.id, 'blocked', author)
    expect(await statusOf(other.id)).toBe('waiting')
    expect((await send('own', { comment: 'C' })).code).toBe(403)
    expect((await send('open', { comment: 'C' })).code).toBe(202)
  })

  test('approves a comment by replying, and can undo both', async () => {
    const { id } = await visitor(site)('open', { comment: 'A question' })
    const { result } = await call(site, 'replyToComment', { id, comment: 'An answer' }, admin)
    await eventually(async () =>
      expect(await shown()).toMatchObject([{ id }, { reply_to: id, by_author: true }]),
    )
    await call(site, 'moderateComments', result, admin)
    await eventually(async () => expect(await shown()).toEqual([]))
  })

  test('has a private feed of what waits, until its address is renewed', async () => {
    await visitor(site)('own', { name: 'A & <B>', comment: 'Mine' })
    await visitor(site)('open', { comment: 'Not mine' })
    await call(site, 'renewCommentFeed', undefined, author)
    const { feedUrl } = (await call(site, 'getCommentQueue', {}, author)).result
    const { entries } = parseAtomFeed(await (await fetch(feedUrl)).text())
    expect(entries.map(({ title }) => title.value)).toEqual(['A & <B> on “Own”'])
    await call(site, 'renewCommentFeed', undefined, author)
    expect((await fetch(feedUrl)).status).toBe(404)
    expect((await fetch(`${site.url}/admin/comments/feed`)).status).toBe(404)
  })
})
