import { afterAll, expect, test } from 'bun:test'
import { createClient } from '#app/database/client.server.ts'
import { deskOf, png } from '#tests/database/editing/desk.ts'
import { PASSWORD, signedIn } from '#tests/support/accounts.ts'
import { visitor } from '#tests/support/comments.ts'
import { eventually } from '#tests/support/eventually.ts'
import { serve } from '#tests/support/folio.ts'
import { call } from '#tests/support/functions.ts'
import { ownCluster } from '#tests/support/own-cluster.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'

const cleanup = new AsyncDisposableStack()
afterAll(() => cleanup.disposeAsync())

const folder = cleanup.use(
  scratch({
    'posts/site.yml': 'comments: true\n',
    'posts/first.md': markdown({ title: 'First', date: '2024-01-01' }),
  }),
)
const primary = cleanup.use(await ownCluster(folder.path('primary')))
const replica = cleanup.use(await primary.replicate(folder.path('replica')))
const connect = ({ url }) => cleanup.adopt(createClient(url), (client) => client.$disconnect())
const [prisma, copy] = [connect(primary), connect(replica)]
const start = async (env = {}) =>
  cleanup.adopt(await serve({ DATABASE_URL: replica.url, ...env }), (server) => server.stop())

// Nothing is migrated or seeded yet, and this server does both on the primary.
const writer = await start({ PRIMARY_DATABASE_URL: primary.url, POSTS_DIR: folder.path('posts') })
const reader = await start()
const admin = await signedIn({ db: { prisma } })

const read = async ({ url }, path) => (await fetch(url + path)).text()

const signIn = ({ url }) =>
  fetch(`${url}/admin/auth/sign-in/email`, {
    method: 'POST',
    headers: { origin: url, 'content-type': 'application/json' },
    body: JSON.stringify({ email: admin.email, password: PASSWORD }),
  })

async function view({ url }) {
  const { id } = await copy.post.findUnique({ where: { slug: 'first' } })
  return (await fetch(`${url}/api/views`, { method: 'POST', body: `post=${id}` })).status
}

test('with the primary one signs in, publishes and comments, however far the replica lags', async () => {
  await copy.$executeRaw`SELECT pg_wal_replay_pause()`
  const cookie = (await signIn(writer)).headers.get('set-cookie').split(';')[0]
  const desk = deskOf(writer, { cookie })
  const picture = await desk.upload('dot.png', await png(8))
  await desk.publish({ title: 'Second', body: `![A dot](${picture})\n` })
  const { id, status } = await visitor(writer)('second', { comment: 'Well put.' })
  expect(status).toBe('waiting')
  await desk.ask('moderateComments', [{ id, status: 'approved' }])
  expect(await view(writer)).toBe(204)
  for (const server of [writer, reader]) {
    expect((await fetch(`${server.url}/posts/second`)).status).toBe(404)
  }

  await copy.$executeRaw`SELECT pg_wal_replay_resume()`
  await eventually(async () => {
    for (const server of [writer, reader]) {
      expect(await read(server, '/posts/second')).toContain('Well put.')
      expect((await fetch(server.url + picture)).status).toBe(200)
    }
    expect(await prisma.viewCount.findFirst()).toMatchObject({ views: 1 })
  })
})

test('without it the admin, sign-in and the comment form say that the server is read-only', async () => {
  const saidSo = [503, expect.stringContaining('read-only')]
  const page = await fetch(`${reader.url}/admin`, { headers: { cookie: admin.cookie } })
  for (const response of [page, await signIn(reader)]) {
    expect([response.status, await response.text()]).toEqual(saidSo)
  }
  const renamed = await call(reader, 'changeName', { name: 'Refused' }, admin)
  expect([renamed.status, renamed.message]).toEqual(saidSo)

  const { code, reason, draft } = await visitor(reader)('first', { comment: 'Kept for me.' })
  expect([code, reason]).toEqual(saidSo)
  expect(draft.comment).toBe('Kept for me.')
})

test('without it a view is dropped, and nothing is logged', async () => {
  const server = await start()
  expect(await read(server, '/posts/first')).toContain('Some words.')
  expect(await view(server)).toBe(204)
  expect(await server.stop()).toEqual({ exitCode: 0, output: expect.not.stringContaining('error') })
})

test('readers are served while the primary is down', async () => {
  primary.stop()
  const alone = await start({ PRIMARY_DATABASE_URL: primary.url })
  expect(alone.output()).toMatch(/PRIMARY_DATABASE_URL.*nothing can be written/)
  for (const server of [writer, reader, alone]) {
    expect(await read(server, '/posts/first')).toContain('Some words.')
    expect(await view(server)).toBe(204)
  }
})
