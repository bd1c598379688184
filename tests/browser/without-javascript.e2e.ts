import { SLUGS } from './support/blog.ts'
import { expect, heading, link, slugsOn, test } from './support/test.ts'

test.use({ javaScriptEnabled: false })

test('without JavaScript a reader goes down the feed and back up it', async ({ page }) => {
  await page.goto('/')
  await link(page, 'Load more').click()
  await expect(link(page, 'Page 2 of 13')).toBeVisible()
  expect(await slugsOn(page)).toEqual(SLUGS.slice(10, 20))
  await link(page, 'Load newer posts').click()
  await link(page, 'A specimen').click()
  await expect(heading(page)).toHaveText('A specimen')
  await expect(page.getByText('The source itself.')).toBeVisible()
  await expect(page.getByRole('button', { name: /theme|Copy/ })).toHaveCount(0)
})

test('without JavaScript a reader jumps between pages and searches', async ({ page }) => {
  async function submit(role, text) {
    await page.getByRole(role).fill(text)
    await page.getByRole(role).press('Enter')
  }

  await page.goto('/tags/odd/pages/2')
  await submit('spinbutton', '5')
  await expect(page).toHaveURL('/tags/odd/pages/5')
  await expect(page.getByText('Posts 41–50 of 60')).toBeVisible()

  await submit('searchbox', 'keeper')
  await expect(page.getByRole('status')).toHaveText('Results 1–10 of 120')
  await submit('spinbutton', '12')
  await expect(page.getByRole('status')).toHaveText('Results 111–120 of 120')
})
