// Somebody types while the site is in trouble. What was reported saved stays, and the rest is saved
// once the trouble has passed, with no key pressed and no page loaded.

import { once } from 'node:events'
import { connect } from 'node:net'
import { createClient } from '#app/database/client.server.ts'
import { signInBrowser } from '#tests/support/accounts.ts'
import { launchFolio, serve } from '#tests/support/folio.ts'
import { lock } from '#tests/support/lock.ts'
import { ownCluster } from '#tests/support/own-cluster.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'
import { append, begin, button, expect, publish, save, saved, test, workingText } from './desk.ts'

const unsaved = (page) => expect(page.locator('[data-trouble]')).toBeVisible()

/** Runs the editor's wait before its next try, of at most five seconds, at once. */
async function retried(page) {
  await page.clock.fastForward(5000)
  await saved(page)
}

async function typeUnsaved(page, text) {
  await append(page, text)
  await page.keyboard.press('Control+s')
  await unsaved(page)
}

test.describe('an author types on', { tag: '@desktop' }, () => {
  test.beforeEach(({ page, faults }) => {
    faults.allow(/status of (409|429|50\d)|net::ERR_/)
    return page.clock.install()
  })

  test('while the database crashes, and then the server', async ({ page, context }) => {
    await using cleanup = new AsyncDisposableStack()
    const folder = cleanup.use(scratch({ 'posts/first.md': '# First\n' }))
    const cluster = cleanup.use(await ownCluster(folder.path('postgres')))
    const env = { DATABASE_URL: cluster.url, POSTS_DIR: folder.path('posts') }
    const start = async (more) => cleanup.adopt(await serve({ ...env, ...more }), (it) => it.stop())
    const server = await start()
    const prisma = cleanup.adopt(createClient(cluster.url), (it) => it.$disconnect())
    const site = { url: server.url, db: { prisma } }
    cleanup.defer(() => page.close())
    await signInBrowser(context, site)
    await page.goto(`${site.url}/admin/posts/new`)
    await append(page, 'One')
    await save(page)

    // PostgreSQL's way to stop as a crash would, with no checkpoint.
    process.kill(cluster.pid(), 'SIGQUIT')
    await typeUnsaved(page, ' two')
    await cluster.start()
    expect(await workingText(page, site)).toMatch(/One( two)?$/)
    await retried(page)
    expect(await workingText(page, site)).toMatch(/One two$/)

    await server.stop('SIGKILL')
    await typeUnsaved(page, ' three')
    await start({ PORT: String(server.port) })
    await retried(page)
    expect(await workingText(page, site)).toMatch(/One two three$/)
    expect(await prisma.version.count({ where: { isConflict: true } })).toBe(0)
  })

  test('while a proxy answers in the server’s place', async ({ page, site }) => {
    await begin(page, 'Proxied', 'One')
    await save(page)
    for (const answer of [
      { status: 429, json: { message: 'Slow down' } },
      { status: 200, contentType: 'text/html', body: '<h1>Sign in to this network</h1>' },
    ]) {
      await page.route('**/_serverFn/*', (route) => route.fulfill(answer))
      await typeUnsaved(page, ` ${answer.status}`)
      await expect(page.getByText('<h1>')).toHaveCount(0)
      await page.unrouteAll()
      await retried(page)
    }
    expect(await workingText(page, site)).toMatch(/One 429 200$/)
  })

  test('while the server has more calls than it can take', async ({ page, site, account }) => {
    await begin(page, 'Crowded', 'One')
    await save(page)
    const held = await lock(site.db, 'LOCK preview_links')
    const crowd = Array.from({ length: 40 }, () => {
      const socket = connect(site.server.port, '127.0.0.1').on('error', () => {})
      const headers = `Host: localhost\r\nCookie: ${account.cookie}`
      socket.write(`GET /admin/preview?secret=none HTTP/1.1\r\n${headers}\r\n\r\n`)
      return socket
    })
    try {
      // The first answer is a refusal, which shows that the server is full.
      await Promise.any(crowd.map((socket) => once(socket, 'data')))
      await typeUnsaved(page, ' two')
      expect(await workingText(page, site)).toMatch(/One$/)
    } finally {
      for (const socket of crowd) socket.destroy()
      await held.release()
    }
    await retried(page)
    expect(await workingText(page, site)).toMatch(/One two$/)
  })

  test('while a seed runs and is killed', async ({ page, site, stored }) => {
    using folder = scratch({ 'late.md': markdown({ title: 'Late', tags: ['Late'] }) })
    await begin(page, 'Beside a seed', 'One')
    await publish(page)
    const held = await lock(site.db, 'LOCK post_tags IN SHARE MODE')
    const seed = launchFolio(['seed', folder.root, '--force'], { DATABASE_URL: site.db.url })
    try {
      await held.awaitedBy(1)
      await append(page, ' two')
      await save(page)
      await append(page, ' three')
      await button(page, 'Publish').click()
      await expect(page.getByText('A seed is running')).toBeVisible()
    } finally {
      await seed.stop('SIGKILL')
      await held.release()
    }
    await saved(page)
    expect(await workingText(page, site)).toMatch(/One two three$/)
    await publish(page)
    expect((await stored('beside-a-seed')).html).toContain('One two three')
    expect(await stored('late')).toBeNull()
  })
})
