import { markdown } from '#tests/support/scratch.ts'
import { expect, expectAccessible, link, test } from './support/test.ts'

const post = (title, date, body) => markdown({ title, date }, body)
const sum = 'a_1+'.repeat(40)

test('a reader gets formulas and diagrams, and only their pages load what they need @phone', async ({
  page,
  visit,
  ownSite,
}) => {
  const site = await ownSite({
    'plain.md': post('Plain', '2024-03-01', 'Tea costs $5 and cake $7.'),
    'sums.md': post('Sums', '2024-03-02', `Inline $\\left(${sum}b\\right)$.\n\n$$${sum}b$$`),
    'flow.md': post(
      'Flow',
      '2024-03-03',
      '```mermaid\ngraph LR; Sow-->Water-->Reap\n```\n\n```mermaid\ngraph LR; Broken-->\n```',
    ),
  })
  const loaded = []
  page.on('request', (request) => loaded.push(...(/stix|mermaid/.exec(request.url()) ?? [])))

  await visit(`${site.url}/posts/plain`)
  expect(loaded).toEqual([])

  await link(page, 'Newer post Sums').click()
  await expect.poll(() => loaded).toEqual(['stix'])
  expect(await page.locator('.formula').evaluate((box) => box.scrollWidth > box.clientWidth)).toBe(
    true,
  )
  await expectAccessible(page, 'light')

  await link(page, 'Newer post Flow').click()
  const label = page.locator('.diagram').getByText('Water')
  await expect(label).toBeVisible({ timeout: 20_000 })
  await expect(page.locator('pre:visible')).toHaveText(/Broken/)
  await expect(page.getByText('Parse error')).toBeVisible()
  expect(loaded).toEqual(['stix', 'mermaid'])
  expect(await page.locator('.diagram').evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(
    0,
  )

  const light = await label.evaluate((text) => getComputedStyle(text).color)
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect(label).not.toHaveCSS('color', light)
  await expect(page.locator('.diagram')).toHaveCount(1)
  await expectAccessible(page, 'dark')
})
