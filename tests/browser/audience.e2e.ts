import { signInBrowser } from '#tests/support/accounts.ts'
import { notes } from './support/blog.ts'
import { expect, expectAccessible, heading, link, test } from './support/test.ts'

function beaconsOf(page) {
  const sent = []
  page.on('request', (request) => request.url().endsWith('/api/views') && sent.push(request))
  return sent
}

test('a post counts once it is on screen, and not while hidden or preloaded @desktop', async ({
  page,
  visit,
}) => {
  const beacons = beaconsOf(page)
  await visit('/')
  const preloaded = page.waitForResponse(/getPostPage/)
  await link(page, 'A specimen').hover()
  await preloaded
  await page.evaluate(() =>
    Object.defineProperty(document, 'hidden', { value: true, writable: true }),
  )
  await link(page, 'A specimen').click()
  await expect(heading(page)).toHaveText('A specimen')
  await page.evaluate(() => new Promise((done) => requestIdleCallback(done)))
  expect(beacons).toHaveLength(0)

  await page.evaluate(() => {
    Object.assign(document, { hidden: false })
    for (const _ of [1, 2]) document.dispatchEvent(new Event('visibilitychange'))
  })
  await expect.poll(() => beacons.length).toBe(1)
  expect(await page.context().cookies()).toEqual([])
})

test('an admin sees what was read, and where its reader came from @phone', async ({
  page,
  context,
  visit,
  ownSite,
}) => {
  const site = await ownSite(notes(2))
  await page.goto(`${site.url}/posts/note-1`, { referer: 'http://news.example/item' })
  await expect.poll(() => site.db.prisma.viewMark.count()).toBe(1)

  await signInBrowser(context, site)
  await visit(`${site.url}/admin/audience`)
  await link(page, '7 days').click()
  await expect(link(page, '7 days')).toHaveAttribute('aria-current', 'page')
  await expect(page.getByRole('row')).toContainText([
    'Top posts',
    'Note 11',
    'Referring sites',
    'news.example1',
  ])
  const plot = page.getByRole('slider', { name: 'Views by day' })
  await expect(plot).toHaveAttribute('aria-valuetext', /: 1 view$/)
  await plot.press('Home')
  await expect(plot).toHaveAttribute('aria-valuetext', /: 0 views$/)
  await expectAccessible(page, 'dark')
})
