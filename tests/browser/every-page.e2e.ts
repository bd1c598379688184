import { gzipSync } from 'node:zlib'
import { markdown } from '#tests/support/scratch.ts'
import { notes } from './support/blog.ts'
import { holdBatches, nextFrames, posts, scrollThrough, scrollToEnd } from './support/feed.ts'
import { expect, expectAccessible, heading, hydrated, link, test } from './support/test.ts'

const kinds = {
  'the feed': '/',
  'the end of a feed': '/tags/odd?page=6',
  'a numbered page': '/pages/7',
  'a post': '/posts/specimen',
  'the tags': '/tags',
  'the archive': '/archive',
  'search results': '/search?q=paper',
  'an empty search': '/search',
  'a missing page': '/pages/0',
}

for (const [kind, path] of Object.entries(kinds)) {
  test(`anyone can read ${kind}, in either theme`, async ({ page, visit, faults, isMobile }) => {
    if (kind === 'a missing page') faults.allow(/status of 404/)
    await visit(path)
    // Between them, the two widths cover both themes.
    await expectAccessible(page, isMobile ? 'dark' : 'light')
  })
}

test('an empty blog says how to add a post, and a page that fails offers to try again @phone', async ({
  page,
  visit,
  ownSite,
  faults,
}) => {
  const site = await ownSite(null, { env: { PAGE_CACHE_MB: '0' } })
  await visit(site.url)
  await expect(page.getByText('bun run folio seed')).toBeVisible()
  await expectAccessible(page, 'light')
  await expectAccessible(page, 'dark')

  await expect(page.getByRole('navigation', { name: 'Site' })).toHaveCount(0)
  await site.db.query(`UPDATE sites SET menu = '[{"label": "Tags", "url": "/tags"}]'`)
  await expect(async () => {
    await visit(site.url)
    await expect(link(page, 'Tags')).toBeVisible({ timeout: 100 })
  }).toPass()

  faults.allow(/status of 503|cannot answer/)
  await site.db.query('ALTER TABLE tags RENAME TO lost')
  await link(page, 'Tags').click()
  await expect(heading(page)).toHaveText('This page could not be loaded')
  expect((await visit(page.url())).status()).toBe(503)
  await expect(heading(page)).toHaveText('This page could not be loaded')
  await expectAccessible(page, 'light')
  await expectAccessible(page, 'dark')

  await site.db.query('ALTER TABLE lost RENAME TO tags')
  await link(page, 'Try again').click()
  await expect(heading(page)).toHaveText('Tags')
})

test('a site follows its own language, direction and zone @phone', async ({
  page,
  visit,
  ownSite,
}) => {
  const site = await ownSite({
    ...notes(2),
    'late.md': markdown({ title: 'ליל כתיבה', date: '2024-02-29T23:30:00Z' }, 'שורה אחת.'),
    'site.yml': 'language: he\ntimezone: Asia/Jerusalem\npageSize: 1',
  })
  await visit(`${site.url}/pages/1`)
  await expect(page.locator('html')).toHaveAttribute('lang', 'he')
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl')
  await expect(page.getByRole('time')).toHaveText('1 במרץ 2024')
  await expectAccessible(page, 'light')
  await page.keyboard.press('ArrowLeft')
  await expect(page).toHaveURL(/\/pages\/2$/)
})

test('a chosen theme outlasts the page, and is set before any script arrives @desktop', async ({
  page,
  visit,
}) => {
  const [light, dark] = ['rgb(252, 250, 245)', 'rgb(23, 21, 19)']
  const html = page.locator('html')
  await page.emulateMedia({ colorScheme: 'dark' })
  await visit('/')
  await expect(html).toHaveCSS('background-color', dark)
  await page.getByRole('button', { name: /theme/ }).click()
  await expect(html).toHaveCSS('background-color', light)

  await page.route('**/*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: '' }),
  )
  await page.reload()
  await expect(html).toHaveCSS('background-color', light)
})

test('the feed ships at most 140 kB of gzipped JavaScript @desktop', async ({ page, visit }) => {
  const scripts = []
  page.on('response', (response) => {
    if (new URL(response.url()).pathname.endsWith('.js')) scripts.push(response.body())
  })
  await visit('/')
  await scrollThrough(page, 20)
  const sizes = (await Promise.all(scripts)).map((script) => gzipSync(script).length)
  expect(sizes).not.toEqual([])
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(140_000)
})

/** The elements that have moved since the page opened. */
const shifted = (page) =>
  page.evaluate(() => {
    const observer = new PerformanceObserver(() => {})
    observer.observe({ type: 'layout-shift', buffered: true })
    return observer
      .takeRecords()
      .flatMap((shift) => shift.sources)
      .map(({ node }) => (node?.outerHTML ?? node?.textContent)?.slice(0, 100))
  })

for (const path of ['/', '/posts/specimen']) {
  test(`nothing on ${path} moves when fonts, images and scripts come late`, async ({ page }) => {
    const { promise: late, resolve: arrive } = Promise.withResolvers()
    await page.route(/\.(woff2|webp|js)$/, (route) => late.then(() => route.continue()))
    await page.goto(path, { waitUntil: 'commit' })
    await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length)
    arrive()
    await page.waitForLoadState()
    await hydrated(page)
    await page.evaluate(() => document.fonts.ready)
    await nextFrames(page)
    expect(await shifted(page)).toEqual([])
  })
}

test('nothing moves when a batch arrives after the reader', async ({ page, visit }) => {
  await visit('/')
  const release = await holdBatches(page)
  await scrollToEnd(page)
  await expect(page.getByRole('contentinfo')).toHaveCSS('opacity', '1')
  release()
  await expect(posts(page)).toHaveCount(20)
  await nextFrames(page)
  expect(await shifted(page)).toEqual([])
})
