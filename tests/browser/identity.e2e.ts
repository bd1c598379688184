import { markdown } from '#tests/support/scratch.ts'
import { notes } from './support/blog.ts'
import { expect, expectAccessible, heading, link, test } from './support/test.ts'

test("a reader meets a site in its author's own language and look @phone", async ({
  page,
  visit,
  ownSite,
}) => {
  const site = await ownSite({
    ...notes(3),
    'about.md': markdown({ title: 'من نحن', type: 'page' }, '```js\nlet a\n```'),
    'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 100"/>',
    'own.css': ':root { --measure: 200px } .masthead { border-bottom-width: 5px }',
    'site.yml': `title: دفاتر
language: ar-EG
pageSize: 2
accent: #ff0
font: sans
logo: logo.svg
css: own.css
labels: { browseByPage: "<b>صفحات</b>" }
menu: { من نحن: /about/, الأرشيف: /archives/ }`,
  })
  const fetched = []
  page.on('response', (response) => fetched.push(response))
  await visit(site.url)
  await expect(heading(page)).toHaveAccessibleName('دفاتر')
  await expect(page.getByRole('status')).toContainText('٣ إلى ٣ من ٣')
  await expect(page.getByRole('banner')).toHaveCSS('border-bottom-width', '5px')
  await expectAccessible(page, 'light')

  await link(page, '<b>صفحات</b>').click()
  await expect(link(page, 'الصفحة ٢')).toBeVisible()
  await expectAccessible(page, 'dark')

  await link(page, 'من نحن').click()
  await expect(link(page, 'من نحن')).toHaveAttribute('aria-current')
  await expect(page.getByRole('button', { name: 'انسخ' })).toBeAttached()
  await expect(page.locator('.prose')).toHaveCSS('width', '200px')

  expect(fetched.filter((each) => each.url().endsWith('.woff2'))).toEqual([])
  const scripts = fetched.filter((each) => each.url().endsWith('.js'))
  const code = (await Promise.all(scripts.map((each) => each.text()))).join()
  expect(code).toContain('loadMore')
  expect(code).not.toMatch(/Mehr laden|Load more/)

  // Only the server knows where an old address leads.
  await link(page, 'الأرشيف').click()
  await expect(page).toHaveURL(/\/archive$/)
})
