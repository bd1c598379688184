import { HOSTILE } from './support/blog.ts'
import { expect, heading, link, overflowOf, test } from './support/test.ts'

const linkedData = async (page) =>
  JSON.parse(await page.locator('script[type="application/ld+json"]').textContent())

test('a post shows who wrote it and when, and leads on to others', async ({ page, visit }) => {
  await visit('/posts/note-61')
  const post = page.getByRole('article')
  await expect(post.getByText('March 1, 2024')).toBeVisible()
  await expect(post.getByText('1 min read')).toBeVisible()
  for (const end of [post.locator('header'), post.locator('footer')]) {
    await expect(link(end, 'Editors')).toHaveAttribute('href', '/authors/editors')
  }
  await expect(link(post, 'Odd')).toHaveAttribute('href', '/tags/odd')
  await expect(page.getByRole('navigation', { name: 'Table of contents' })).toHaveCount(0)
  await expect(page.getByRole('region', { name: 'Related posts' }).getByRole('link')).toHaveCount(3)

  await link(page, 'Older post Note 60').click()
  await expect(page).toHaveTitle('Note 60 · Field Notes')
  await link(page, 'Newer post Note 61').click()
  await expect(heading(page)).toHaveText('Note 61')
  await expect(heading(page)).toBeInViewport()
})

test('a reader moves about a long post by its contents and footnotes', async ({
  page,
  visit,
  isMobile,
}) => {
  await visit('/posts/specimen')
  const contents = page.getByRole('navigation', { name: 'Table of contents' })
  if (isMobile) await contents.locator('summary').click()
  await link(contents, 'Sewing 綴じ').click()
  const section = page.getByRole('heading', { name: 'Sewing' })
  await expect(section).toBeInViewport()
  await expect(section).toBeFocused()
  const address = page.url()
  await page.evaluate(() => scrollBy(0, -200))
  await section.getByRole('link').click()
  await expect.poll(async () => (await section.boundingBox()).y).toBeLessThan(50)
  await expect(page).toHaveURL(address)

  const reference = page.locator('.footnote-ref a')
  await reference.scrollIntoViewIfNeeded()
  await expect(reference).toBeInViewport()
  await reference.click()
  await expect(page.getByText('The source itself.')).toBeInViewport()
  await page.goBack()
  await expect(reference).toBeInViewport()
})

test('a reader copies a block of code @desktop', async ({ page, visit, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await visit('/')
  await link(page, 'A specimen').click()
  await page.getByRole('button', { name: 'Copy' }).click()
  await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible()
  const copied = await page.evaluate(() => navigator.clipboard.readText())
  expect(copied).toMatch(/^\/\/ A comment\nconst pages: .*, 2\)$/)
})

test('wide code and tables scroll inside themselves', async ({ page, visit }) => {
  await visit('/posts/specimen')
  for (const wide of [page.locator('pre'), page.getByRole('group', { name: 'Table' })]) {
    const scrolled = await wide.evaluate((element) => {
      element.scrollLeft = 100
      return element.scrollLeft
    })
    expect(scrolled).toBe(100)
  }
  expect(await overflowOf(page)).toBe(0)
})

test('a printed post is the post alone, black on white @desktop', async ({ page, visit }) => {
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' })
  await visit('/posts/specimen')
  await expect(heading(page)).toHaveCSS('color', 'rgb(0, 0, 0)')
  for (const role of ['banner', 'contentinfo', 'navigation', 'button']) {
    await expect(page.getByRole(role)).toHaveCount(0)
  }
  await expect(page.locator('pre')).toHaveCSS('white-space', 'pre-wrap')
})

test('a post in another language runs in its own direction @phone', async ({ page, visit }) => {
  await visit('/posts/arabic')
  await expect(page.locator('html')).toHaveAttribute('dir', 'ltr')
  await expect(page.getByRole('article')).toHaveAttribute('lang', 'ar')
  await expect(heading(page)).toHaveCSS('direction', 'rtl')
})

test('a shared post describes itself @desktop', async ({ page, visit, baseURL }) => {
  await visit('/posts/specimen')
  const meta = (property) => page.locator(`head meta[property="${property}"]`)
  await expect(meta('og:type')).toHaveAttribute('content', 'article')
  await expect(meta('og:title')).toHaveAttribute('content', 'A specimen')
  await expect(meta('og:url')).toHaveAttribute('content', `${baseURL}/posts/specimen`)
  const image = await meta('og:image').getAttribute('content')
  expect((await fetch(image)).headers.get('content-type')).toMatch(/^image\//)
  expect(await linkedData(page)).toMatchObject({
    '@type': 'BlogPosting',
    headline: 'A specimen',
    datePublished: '2024-06-03T00:00:00.000Z',
    author: [{ name: 'Typesetters', url: `${baseURL}/authors/typesetters` }],
    image,
  })
})

test('markup in a title, tag, author or query stays text @desktop', async ({ page, visit }) => {
  async function expectTextOnly() {
    await expect(page.getByRole('main')).toContainText(HOSTILE)
    await expect(page.locator('img[src=x]')).toHaveCount(0)
  }

  await visit('/posts/hostile')
  await expect(page).toHaveTitle(`${HOSTILE} · Field Notes`)
  expect(await linkedData(page)).toMatchObject({ headline: HOSTILE, keywords: [HOSTILE] })
  const termPages = await link(page.getByRole('article'), HOSTILE).evaluateAll((links) => [
    ...new Set(links.map((each) => each.pathname)),
  ])
  expect(termPages).toHaveLength(2)

  const search = `/search?q=${encodeURIComponent(HOSTILE)}`
  for (const path of ['/', '/tags', '/authors', ...termPages, search]) {
    await visit(path)
    await expectTextOnly()
  }
  await link(page, HOSTILE).first().click()
  await expect(heading(page)).toHaveText(HOSTILE)
  await expectTextOnly()
})
