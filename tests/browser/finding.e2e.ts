import { notes } from './support/blog.ts'
import { posts } from './support/feed.ts'
import { expect, heading, link, slugsOn, test } from './support/test.ts'

test('a reader browses by tag, and can subscribe to it @phone', async ({
  page,
  visit,
  baseURL,
}) => {
  await visit('/')
  await link(page, 'Tags').click()
  await link(page, 'Sort by posts').click()
  await expect(page.getByRole('listitem').first()).toHaveText('Even 61')
  await link(page, 'Odd 60').click()
  await expect(heading(page)).toHaveText('Odd')
  expect((await slugsOn(page)).slice(0, 2)).toEqual(['note-119', 'note-117'])

  const feeds = await page
    .locator('head link[rel=alternate]')
    .evaluateAll((links) => links.map((each) => each.href))
  const files = ['rss.xml', 'atom.xml', 'feed.json']
  const expected = files.flatMap((file) => [`${baseURL}/${file}`, `${baseURL}/tags/odd/${file}`])
  expect(feeds.toSorted()).toEqual(expected.toSorted())
})

test('a reader browses by author @desktop', async ({ page, visit }) => {
  await visit('/authors')
  await link(page, 'Editors 120').click()
  await link(page, 'Browse by page').click()
  await link(page, 'Last').click()
  await expect(page).toHaveURL('/authors/editors/pages/12')
  await expect(page.getByText('Posts 111–120 of 120')).toBeVisible()
})

test('a reader browses by month', async ({ page, visit }) => {
  await visit('/archive')
  await link(page, 'Feb 29').click()
  await expect(heading(page)).toHaveText('February 2024')
  await link(page, 'Browse by page').click()
  await link(page, 'Last').click()
  await expect(page).toHaveURL('/archive/2024/02/pages/3')
  await expect(posts(page).last()).toContainText('February 1, 2024')
})

test('thousands of tags come a page at a time @desktop', async ({ page, visit, ownSite }) => {
  const tagsOf = (note) =>
    Array.from({ length: 40 }, (_, index) => `tag-${note * 40 + 960 + index}`)
  const site = await ownSite(notes(50, (note) => ({ tags: tagsOf(note) })))
  await visit(`${site.url}/tags`)
  await expect(page.getByText(/^Tags 1–\d+ of 2,000$/)).toBeVisible()
  await link(page, 'Last').click()
  await expect(link(page, 'tag-2999 1')).toBeVisible()
})

test('a reader presses / and searches, then pages through what is found', async ({
  page,
  visit,
}) => {
  await visit('/posts/note-1')
  await page.keyboard.press('/')
  await page.keyboard.type('Lighthouses')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('status')).toHaveText('Results 1–10 of 120')
  await expect(posts(page).first().getByRole('mark').first()).toHaveText('lighthouse')
  await link(page, 'Next').click()
  await expect(page).toHaveURL('/search?q=Lighthouses&page=2')
  await expect(page.getByRole('searchbox')).toHaveValue('Lighthouses')

  await page.keyboard.press('/')
  await page.keyboard.type('"folded, sewn" -lighthouse')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('status')).toHaveText('1 result')
  await expect(page.getByRole('searchbox')).toBeFocused()
  expect(await slugsOn(page)).toEqual(['specimen'])
  await page.goBack()
  await expect(page.getByRole('searchbox')).toHaveValue('Lighthouses')
})

test('any query at all gives a search page that shows it as typed @phone', async ({
  page,
  visit,
}) => {
  for (const query of ['', '1.10', 'null', '{"a":1}', '" -', 'x'.repeat(300)]) {
    const response = await visit(`/search?q=${encodeURIComponent(query)}`)
    expect(response.status()).toBe(200)
    await expect(page.getByRole('searchbox')).toHaveValue(query)
  }
  await expect(page.getByRole('status')).toContainText('No posts match')
})

test('a wrong address gives a 404 with a way on @desktop', async ({ page, visit, faults }) => {
  faults.allow(/status of 404/)
  const ways = {
    '/pages/0': '/pages/13',
    '/pages/x': '/pages/13',
    '/pages/99999': '/pages/13',
    '/?page=14': '/pages/13',
    '/tags/odd/pages/1.5': '/tags/odd/pages/6',
    '/search?q=keeper&page=13': '/search?q=keeper&page=12',
    '/?after=cut': '/pages/13',
    '/posts/unknown': '/archive',
    '/tags/unknown': '/tags',
    '/authors/unknown/pages/1': '/authors',
    '/archive/2024/13': '/archive',
    '/no/such/thing/': '/archive',
  }
  for (const [path, way] of Object.entries(ways)) {
    expect((await visit(path)).status(), path).toBe(404)
    await expect(heading(page)).toContainText('not found')
    await expect(page.getByRole('main').getByRole('link').first()).toHaveAttribute('href', way)
  }
})
