import { expect, test } from 'bun:test'
import { loginUrl, readLogin } from '#app/database/embedded/login.ts'
import { createDatabase, openPool } from '#tests/support/database.ts'
import { eventually } from '#tests/support/eventually.ts'
import { serve } from '#tests/support/folio.ts'
import { installCopy } from '#tests/support/installed.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'

test('bun dev previews drafts and reloads code, on one pool and a database of its own', async () => {
  using folder = scratch({ 'posts/idea.md': markdown({ title: 'An idea', draft: true }) })
  const checkout = folder.path('checkout')
  await installCopy(checkout)
  const published = await createDatabase()
  const env = {
    DATABASE_URL: published.url,
    PRIMARY_DATABASE_URL: published.url,
    DATA_DIR: folder.path('data'),
    POSTS_DIR: folder.path('posts'),
  }
  await using stack = new AsyncDisposableStack()
  stack.defer(() => published.drop())
  const dev = stack.adopt(
    await serve(env, [process.execPath, 'app/cli/dev.ts'], { cwd: checkout }),
    (dev) => dev.stop(),
  )
  const expectShown = (address, words) =>
    eventually(async () => expect(await (await fetch(dev.url + address)).text()).toContain(words))

  await expectShown('/posts/idea', 'Draft')
  folder.write({ 'posts/idea.md': markdown({ title: 'A better idea', draft: true }) })
  await expectShown('/posts/idea', 'A better idea')
  await expectShown('/admin', 'Sign in')
  const signIn = await fetch(`${dev.url}/admin/auth/sign-in/email`, {
    method: 'POST',
    headers: { origin: dev.url, 'content-type': 'application/json' },
    body: JSON.stringify({ email: 'nobody@example.com', password: 'no such password' }),
  })
  expect(signIn.status).toBe(401)
  expect(await published.query('SELECT FROM posts UNION ALL SELECT FROM secrets')).toBeEmpty()

  const preview = stack.adopt(openPool(loginUrl(readLogin(folder.path('data/preview')))), (pool) =>
    pool.end(),
  )
  const connections = async () =>
    (await preview.query(`SELECT FROM pg_stat_activity WHERE application_name = 'folio'`)).rowCount
  const before = await connections()
  const [singleton, health] = ['database/prisma.server.ts', 'posts/health.server.ts'].map(
    (file) => `${checkout}/app/${file}`,
  )
  const sources = await Promise.all([singleton, health].map((file) => Bun.file(file).text()))
  for (const edit of ['one', 'two', 'three']) {
    await Bun.write(singleton, `${sources[0]}// ${edit}\n`)
    await Bun.write(health, sources[1].replace("'ok'", `'${edit}'`))
    await expectShown('/healthz', edit)
  }
  expect(await connections()).toBeLessThanOrEqual(before + 1)
})
