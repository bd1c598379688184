import { expect, test } from 'bun:test'
import { createClient } from '#app/database/client.server.ts'
import { eventually } from '#tests/support/eventually.ts'
import { runFolio, serve } from '#tests/support/folio.ts'
import { ownCluster } from '#tests/support/own-cluster.ts'
import { hasPgBouncer, startPgBouncer } from '#tests/support/pgbouncer.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'

test.skipIf(!hasPgBouncer)(
  'servers on a replica and behind PgBouncer both show a new seed',
  async () => {
    using folder = scratch({ 'posts/first.md': markdown({ title: 'First', date: '2024-01-01' }) })
    using primary = await ownCluster(folder.path('primary'))
    await using pooler = await startPgBouncer(folder, primary)
    const seed = () => runFolio(['seed', folder.path('posts')], { DATABASE_URL: pooler.url })
    expect(await seed()).toMatchObject({ exitCode: 0 })
    using replica = await primary.replicate(folder.path('replica'))

    await using servers = new AsyncDisposableStack()
    const sites = []
    for (const { url } of [replica, pooler]) {
      sites.push(servers.adopt(await serve({ DATABASE_URL: url }), (server) => server.stop()))
    }
    const expectEverywhere = (posts) =>
      eventually(async () => {
        for (const { url } of sites) {
          expect((await (await fetch(`${url}/api/posts`)).json()).data).toMatchObject(posts)
          expect(await (await fetch(`${url}/search?q=words`)).text()).toContain(posts[0].title)
        }
      })

    const first = { title: 'First', published_at: '2024-01-01T00:00:00.000Z' }
    await expectEverywhere([first])
    folder.write({ 'posts/second.md': markdown({ title: 'Second', date: '2024-02-01' }) })
    expect(await seed()).toMatchObject({ exitCode: 0 })
    await expectEverywhere([{ title: 'Second' }, first])

    // The pooler has two connections, which two sleepers would keep unless they were stopped.
    const impatient = createClient(pooler.url, { cancelAfterMs: 100 })
    for (const _ of [1, 2]) {
      await expect(impatient.$executeRaw`SELECT pg_sleep(60)`.then()).rejects.toThrow('canceling')
    }
    await impatient.$disconnect()
  },
)
