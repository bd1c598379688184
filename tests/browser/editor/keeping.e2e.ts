// Faults that other editors have shipped, each of which lost or changed somebody's text.

import { endSessions, PASSWORD } from '#tests/support/accounts.ts'
import { expectAccessible } from '../support/test.ts'
import {
  append,
  begin,
  button,
  expect,
  FILES,
  field,
  preview,
  publish,
  save,
  saved,
  test,
  workingText,
} from './desk.ts'

async function editHere(page, { id }) {
  await page.goto(`/admin/posts/${id}`)
  await expect(field(page, 'Title')).not.toBeEditable()
  await button(page, 'Edit here').click()
  await expect(field(page, 'Title')).toBeEditable()
}

test.describe('an author', { tag: '@desktop' }, () => {
  test('changes one word, and every other byte stays', async ({ page, stored }) => {
    await editHere(page, await stored('odd'))
    await field(page, 'Body').press('Control+End')
    await page.keyboard.press('Control+Backspace')
    await page.keyboard.type('line')
    await publish(page)
    expect((await stored('odd')).markdown).toBe(FILES['odd.md'].replace('word', 'line'))
  })

  for (const [slug, old, next] of [
    ['yaml', '- old\n- kept # why\n', '- kept # why\n- new\n'],
    ['toml', "['old', 'kept']", '["kept", "new"]'],
  ]) {
    test(`changes a tag in ${slug}, and only that key changes`, async ({ page, stored }) => {
      await editHere(page, await stored(slug))
      await button(page, 'Details').click()
      await button(page, 'Remove old').click()
      await field(page, 'Tags').fill('new')
      await publish(page)
      expect((await stored(slug)).markdown).toBe(FILES[`${slug}.md`].replace(old, next))
    })
  }

  test('types on while saves are slow, and the last text wins', async ({ page, site }) => {
    const { promise: released, resolve: release } = Promise.withResolvers()
    await page.route('**/*savePost*', async (route) => {
      const response = await route.fetch()
      await released
      await route.fulfill({ response })
    })
    await begin(page, 'Slow', 'One')
    for (const word of [' two', ' three', ' four']) {
      await page.keyboard.press('Control+s')
      await append(page, word)
    }
    release()
    await saved(page)
    expect(await workingText(page, site)).toMatch(/\nOne two three four$/)
    expect(await site.db.prisma.workingCopy.count({ where: { title: 'Slow' } })).toBe(1)
    await expect(page.getByText('also changed')).toHaveCount(0)
  })

  test('is told when another tab changed the post, and sees both texts', async ({ page, site }) => {
    await begin(page, 'Two tabs', 'Shared.')
    await save(page)
    const second = await page.context().newPage()
    await second.goto(page.url())
    await expect(field(second, 'Body')).toHaveText('Shared.')
    await append(page, ' First.')
    await save(page)
    await append(second, ' Second.')

    const both = second.getByRole('dialog', { name: 'This post has two texts' })
    await expect(both).toContainText('Shared. First.')
    await expect(both).toContainText('Shared. Second.')
    await expectAccessible(second, 'light')
    await button(both, 'Use the other text').click()
    await expect(field(second, 'Body')).toHaveText('Shared. First.')
    const kept = await site.db.prisma.version.findMany({
      where: { markdown: { contains: 'Second.' } },
    })
    expect(kept).toHaveLength(1)
  })

  test('signs in again without leaving the text', async ({ page, site, account, faults }) => {
    faults.allow(/401/)
    await begin(page, 'Expired', 'Before.')
    await save(page)
    await endSessions(site, account)
    await append(page, ' After.')
    await field(page, 'Password').fill(PASSWORD)
    await button(page, 'Sign in').click()
    await saved(page)
    expect(await workingText(page, site)).toContain('Before. After.')
  })

  test('types while the network is down, and it is saved later', async ({ page, site, faults }) => {
    faults.allow(/ERR_INTERNET_DISCONNECTED|502/)
    await begin(page, 'Offline', 'Before.')
    await page.context().setOffline(true)
    await append(page, ' After.')
    await page.keyboard.press('Control+s')
    await expect(page.getByText('Offline, kept here')).toBeVisible()
    const proxyPage = { status: 502, contentType: 'text/html', body: '<h1>Bad gateway</h1>' }
    await page.route('**/*savePost*', (route) => route.fulfill(proxyPage), { times: 1 })
    const answered = page.waitForResponse((response) => response.status() === 502)
    await page.context().setOffline(false)
    await answered
    await expect(page.getByText('Offline, kept here')).toBeVisible()
    await saved(page)
    expect(await workingText(page, site)).toContain('Before. After.')
  })

  test('gets back the text of a tab that was killed', async ({ page, site, faults }) => {
    faults.allow(/ERR_FAILED/)
    await begin(page, 'Killed', 'Saved.')
    await save(page)
    await page.context().route('**/*savePost*', (route) => route.abort())
    // A tab that is killed gets no last save, which one that is closed would.
    await page.evaluate(() => Object.assign(window, { fetch: () => new Promise(() => {}) }))
    await append(page, ' Unsaved.')
    const [address, again] = [page.url(), await page.context().newPage()]
    await page.close()

    await again.goto(address)
    await expect(preview(again).getByText('Saved. Unsaved.')).toBeVisible()
    await expect(field(again, 'Body')).toHaveText('Saved. Unsaved.')
    expect(await workingText(again, site)).not.toContain('Unsaved.')
    await again.context().unrouteAll()
    await save(again)
    expect(await workingText(again, site)).toContain('Saved. Unsaved.')
    expect(await again.evaluate(() => localStorage.length)).toBe(0)
  })

  test('makes one post when the answer to its first Publish is lost', async ({
    page,
    site,
    faults,
    stored,
  }) => {
    faults.allow(/ERR_FAILED/)
    await page.route('**/*publishPost*', (route) => route.fetch().then(() => route.abort()))
    await page.clock.install()
    await page.goto('/admin/posts/new')
    await expect(field(page, 'Body')).toBeEditable()
    // No autosave comes before the Publish.
    await page.clock.pauseAt(Date.now() + 60_000)
    await field(page, 'Title').fill('Unanswered')
    await button(page, 'Publish').click()
    await expect(page.getByRole('alert').first()).toBeAttached()
    await page.clock.resume()
    await expect(page).toHaveURL(/\d$/)
    const { id } = await stored('unanswered')
    await expect(page).toHaveURL(`/admin/posts/${id}`)
    const others = { title: 'Unanswered', postId: { not: id } }
    expect(await site.db.prisma.workingCopy.count({ where: others })).toBe(0)
  })

  test('types in a published post, and readers see it only after Publish', async ({
    page,
    request,
  }) => {
    const read = async () => (await request.get('/posts/out-already')).text()
    await begin(page, 'Out already', 'Old.')
    await publish(page)
    await append(page, ' New.')
    await expect(page.getByText('Saved, not yet live')).toBeVisible()
    expect(await read()).toContain('<p>Old.</p>')
    await publish(page)
    await expect.poll(read).toContain('<p>Old. New.</p>')
  })

  test('schedules from another zone than the site’s', async ({ page, request, site, stored }) => {
    const status = async () => (await request.get('/posts/zoned')).status()
    await begin(page, 'Zoned', 'Words.')
    await button(page, 'Details').click()
    await field(page, 'Date').fill('2099-07-01T09:00')
    await expect(field(page, 'Date')).toHaveAccessibleDescription(
      'In America/Los_Angeles. On the site, in Asia/Tokyo: 2 Jul 2099, 01:00.',
    )
    await button(page, 'Schedule').click()
    await expect(page.getByText('1 Jul 2099, 09:00, America/Los_Angeles time')).toBeVisible()
    expect(await stored('zoned')).toMatchObject({
      publishedAt: new Date('2099-07-01T16:00Z'),
      markdown: expect.stringContaining('date: 2099-07-02T01:00:00+09:00'),
    })
    expect(await status()).toBe(404)
    await site.db.query(`UPDATE posts SET published_at = now() + '0.5 s' WHERE slug = 'zoned'`)
    await expect.poll(status).toBe(200)
  })
})
