import { markdown } from '#tests/support/scratch.ts'
import { notes, SLUGS } from './support/blog.ts'
import {
  BATCH,
  holdBatches,
  nextFrames,
  posts,
  scrollThrough,
  scrollToEnd,
  watchBatches,
} from './support/feed.ts'
import { expect, heading, link, slugsOn, test } from './support/test.ts'

test('a reader scrolls to the end, sees each post once and is told that there are no more', async ({
  page,
  visit,
}) => {
  await visit('/')
  await scrollThrough(page, SLUGS.length)
  expect(await slugsOn(page)).toEqual(SLUGS)
  await expect(page.getByText('There are no more posts.')).toBeVisible()
  await expect(link(page, 'Load more')).toHaveCount(0)
})

test('the next batch is there before the reader is', async ({ page, visit }) => {
  await visit('/')
  await expect(posts(page)).toHaveCount(10)
  await link(page, 'Load more').evaluate((more) =>
    scrollBy(0, more.getBoundingClientRect().top - innerHeight - 1000),
  )
  await expect(posts(page)).toHaveCount(20)
  await expect(posts(page).nth(10)).not.toBeInViewport()
})

test('a post published during a scroll causes no repeat and no gap @desktop', async ({
  page,
  visit,
  ownSite,
}) => {
  const site = await ownSite(notes(35))
  await visit(site.url)
  const before = await slugsOn(page)

  site.folder.write({ 'news.md': markdown({ title: 'News', date: '2025-01-01' }) })
  await site.seed(site.folder.root)
  await expect.poll(async () => (await fetch(site.url)).text()).toContain('/posts/news')

  await scrollThrough(page, 35)
  expect(before[0]).toBe('note-35')
  expect(await slugsOn(page)).toEqual(SLUGS.slice(-35))

  await page.evaluate(() => scrollTo(0, 0))
  await expect(page).toHaveURL(site.url)
  await page.reload()
  await expect(posts(page).first()).toContainText('News')
})

test('a very tall window keeps loading until it is full @desktop', async ({ page, visit }) => {
  await page.setViewportSize({ width: 800, height: 7000 })
  const batches = watchBatches(page)
  await visit('/')
  await expect
    .poll(async () => (await link(page, 'Load more').boundingBox())?.y)
    .toBeGreaterThan(8400)
  const slugs = await slugsOn(page)
  expect(slugs).toEqual(SLUGS.slice(0, slugs.length))
  expect(batches).toHaveLength(slugs.length / 10 - 1)
})

test('a fast double click loads a batch once @desktop', async ({ page, visit }) => {
  await visit('/')
  const batches = watchBatches(page)
  const release = await holdBatches(page)
  await link(page, 'Load more').dblclick()
  await link(page, 'Load more').click()
  release()
  await expect(posts(page)).toHaveCount(20)
  expect(await slugsOn(page)).toEqual(SLUGS.slice(0, 20))
  expect(batches).toHaveLength(1)
})

test('the footer stays for a reader who goes to the end of the page', async ({ page, visit }) => {
  await visit('/')
  await page.keyboard.press('End')
  await expect(posts(page)).toHaveCount(20)
  await expect(page.getByRole('contentinfo')).toBeInViewport({ ratio: 0.99 })
  await link(page, 'Colophon').click()
  await expect(heading(page)).toHaveText('A specimen')
})

test('the footer can be called up from the middle of the feed', async ({ page, visit }) => {
  await visit('/')
  await scrollThrough(page, 30)
  const footer = page.getByRole('contentinfo')
  const toFooter = link(page, 'Footer').first()
  await toFooter.evaluate((element) => element.scrollIntoView({ block: 'center' }))
  await expect(footer).toHaveCSS('opacity', '0')

  await toFooter.click()
  await expect(footer).toHaveCSS('opacity', '1')
  await expect(toFooter).toBeInViewport()
  await page.keyboard.press('Tab')
  await expect(link(footer, 'Field Notes')).toBeFocused()
})

test('a load is announced, and focus goes on to the first new post', async ({ page, visit }) => {
  await visit('/')
  const release = await holdBatches(page)
  await link(page, 'Load more').focus()
  await page.keyboard.press('Enter')
  release()
  await expect(page.getByRole('status')).toHaveText('Loaded posts 11–20 of 123.')
  await expect(link(page, 'Note 113')).toBeFocused()
})

test('a load that the reader did not ask for leaves focus alone @desktop', async ({
  page,
  visit,
}) => {
  await visit('/')
  await link(page, 'Note 114').focus()
  await expect(posts(page)).toHaveCount(20)
  await expect(link(page, 'Note 114')).toBeFocused()
})

test('a failed load says so, and can be tried again', async ({ page, visit, faults }) => {
  faults.allow(/Failed to load resource/)
  await visit('/')
  const batches = watchBatches(page)
  const failures = [
    (route) => route.abort(),
    (route) => route.fulfill({ status: 503, contentType: 'text/html', body: '<h1>Busy</h1>' }),
  ]
  await page.route(BATCH, (route) => failures.shift()?.(route) ?? route.continue())

  await scrollToEnd(page)
  await expect(page.getByRole('alert')).toHaveText('The posts could not be loaded.')
  await link(page, 'Try again').click()
  await expect.poll(() => batches.length).toBe(2)
  await expect(link(page, 'Try again')).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(posts(page)).toHaveCount(20)
  await expect(page.getByRole('alert')).toHaveCount(0)
  expect(batches).toHaveLength(3)
})

test('returning to the tab fetches nothing again @desktop', async ({ page, visit }) => {
  await visit('/')
  await scrollThrough(page, 40)
  await page.evaluate(() => scrollTo(0, 0))
  await expect(link(page, 'Load more')).toHaveAttribute('aria-busy', 'false')

  const requests = []
  page.on(
    'request',
    (request) => request.resourceType() === 'fetch' && requests.push(request.url()),
  )
  await page.evaluate(() => {
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))
    for (const type of ['focus', 'online']) dispatchEvent(new Event(type))
  })
  await nextFrames(page)
  // Whatever the page asked for would be on the list before this.
  await page.evaluate(() => fetch('/healthz'))
  expect(requests).toEqual([expect.stringContaining('/healthz')])
})
