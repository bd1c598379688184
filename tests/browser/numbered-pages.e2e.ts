import { notes, SLUGS } from './support/blog.ts'
import { expect, link, overflowOf, slugsOn, test } from './support/test.ts'

const pager = (page) => page.getByRole('navigation', { name: 'Pagination' })

test('a reader turns every page and sees each post once @desktop', async ({ page, visit }) => {
  await visit('/pages/1')
  await expect(link(page, 'Previous')).toHaveCount(0)
  const slugs = await slugsOn(page)
  for (let number = 2; number <= 13; number++) {
    await link(page, 'Next').click()
    await expect(page).toHaveTitle(`Page ${number} of 13 · Field Notes`)
    slugs.push(...(await slugsOn(page)))
  }
  expect(slugs).toEqual(SLUGS)
  await expect(page.getByText('Posts 121–123 of 123')).toBeInViewport()
  await expect(link(page, 'Next')).toHaveCount(0)
})

test('a page says where it is, to readers and to search engines', async ({
  page,
  visit,
  baseURL,
}) => {
  await visit('/pages/7')
  await expect(page.getByText('Posts 61–70 of 123')).toBeVisible()
  await expect(pager(page).getByRole('listitem')).toHaveText(['1', '6', '7', '8', '13'])
  await expect(link(page, 'Page 7')).toHaveAttribute('aria-current', 'page')
  await expect(link(page, 'First')).toHaveAttribute('href', '/pages/1')
  await expect(link(page, 'Last')).toHaveAttribute('href', '/pages/13')

  await link(page, 'Page 8').click()
  await expect(page.getByText('Posts 71–80 of 123')).toBeInViewport()
  for (const [rel, number] of Object.entries({ prev: 7, canonical: 8, next: 9 })) {
    const href = `${baseURL}/pages/${number}`
    await expect(page.locator(`head link[rel=${rel}]`)).toHaveAttribute('href', href)
  }
})

test('a reader jumps to a page by its number, and goes back', async ({ page, visit }) => {
  await visit('/pages/1')
  const field = page.getByRole('spinbutton', { name: 'Go to page' })
  await field.fill('9')
  // The router learns of a scroll with the next frame, which a test could outrun.
  await expect(field).toBeInViewport()
  await field.press('Enter')
  await expect(page).toHaveURL('/pages/9')
  await expect(page.getByText('Posts 81–90 of 123')).toBeInViewport()
  await expect(page.getByRole('main')).toBeFocused()
  await page.goBack()
  await expect(page).toHaveTitle(/^Page 1 of/)
  await expect(field).toBeInViewport()
})

test('a reader keeps the entries that came with the page, and finds them again @desktop', async ({
  page,
  visit,
  ownSite,
}) => {
  // A new site's pages are fresh, so that Back has to do without the server.
  const site = await ownSite(notes(12))
  await visit(`${site.url}/pages/1`)
  const slugs = await slugsOn(page)
  expect(slugs).toHaveLength(10)

  await link(page, 'Note 12').click()
  await expect(page).toHaveTitle(/^Note 12/)
  await page.goBack()
  await expect(page).toHaveTitle(/^Page 1 of 2/)
  expect(await slugsOn(page)).toEqual(slugs)
  await link(page, 'Next').click()
  await expect.poll(() => slugsOn(page)).toEqual(['note-2', 'note-1'])
  await page.goBack()
  await expect.poll(() => slugsOn(page)).toEqual(slugs)
})

test('arrow keys turn the page, but not while the reader types @desktop', async ({
  page,
  visit,
}) => {
  await visit('/pages/2')
  await page.keyboard.press('ArrowRight')
  await expect(page).toHaveTitle(/^Page 3 of/)
  await page.keyboard.press('ArrowLeft')
  await expect(page).toHaveTitle(/^Page 2 of/)
  await page.getByRole('searchbox').press('ArrowRight')
  expect(await page.evaluate(() => location.pathname)).toBe('/pages/2')
})

test('a page that the reader points at is fetched before the click @desktop', async ({
  page,
  visit,
}) => {
  await visit('/pages/2')
  const fetched = []
  page.on('request', (request) => /_serverFn.*%223%22/.test(request.url()) && fetched.push(request))
  await link(page, 'Next').hover()
  await expect.poll(() => fetched.length).toBe(1)
  await link(page, 'Next').click()
  await expect(page.getByText('Posts 21–30 of 123')).toBeVisible()
  expect(fetched).toHaveLength(1)
})

test('six-digit page numbers fit a narrow phone @phone', async ({ page, visit, ownSite }) => {
  const site = await ownSite({ ...notes(1), 'site.yml': 'pageSize: 1' })
  await site.db.query(`
    INSERT INTO posts (slug, title, status, published_at)
    SELECT 'filler-' || n, 'Filler', 'published', timestamptz '2020-01-01Z' + n * interval '1 minute'
    FROM generate_series(1, 100009) AS n`)

  for (const number of [100_004, 100_010]) {
    await expect(async () =>
      expect((await visit(`${site.url}/pages/${number}`)).ok()).toBe(true),
    ).toPass()
    const boxes = await pager(page)
      .locator('li')
      .evaluateAll((items) => items.map((item) => item.getBoundingClientRect().toJSON()))
    expect(boxes).toHaveLength(7)
    expect(boxes[0].left).toBeGreaterThanOrEqual(16)
    expect(boxes[6].right).toBeLessThanOrEqual(360 - 16)
    expect(Math.max(...boxes.map((box) => box.height))).toBeLessThan(50)
    expect(await overflowOf(page)).toBe(0)
  }
})
