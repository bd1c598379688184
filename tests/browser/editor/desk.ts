import { readFileSync } from 'node:fs'
import { signInBrowser } from '#tests/support/accounts.ts'
import { scratch } from '#tests/support/scratch.ts'
import { startSite } from '#tests/support/site.ts'
import { test as base, expect } from '../support/test.ts'

export { expect }

export const PHOTO = readFileSync(
  new URL('../../../prisma/posts/images/folds.webp', import.meta.url),
)

/** Posts as people keep them, each for one test. */
export const FILES = {
  'odd.md':
    "\ufeff---\r\ntitle:   'Odd'  # as typed\r\ndate: 2020-01-01\r\n---\r\n\r\n\r\n" +
    '|a|  b |\r\n|:-|--:|\n|1|2|\r\n\r\n<div  class=note >\tHTML</div>  \r\n\r\n*  one   \r\n*  two\r\n\r\nThe last word',
  'yaml.md':
    '---\n# Mine\ntitle: "YAML"\ndate: 2020-01-02\nmood:  [ calm ] # unknown\ntags:\n- old\n- kept # why\n---\nText.\n',
  'toml.md':
    "+++\n# Mine\ntitle = 'TOML'\ndate = 2020-01-03\n\n[taxonomies]\ntags = ['old', 'kept'] # why\n\n[extra]\nmood  = 1.10\n+++\nText.\n",
  'seen.md': '---\ntitle: Seen\ndate: 2020-01-04\ntags: [Paper]\n---\n\nText.\n',
}

export const test = base.extend({
  /** One site for all the editor's tests in a worker. They keep to posts of their own. */
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from here
    async ({}, use) => {
      using folder = scratch({ 'site.yml': 'timezone: Asia/Tokyo\n', ...FILES })
      const site = await startSite({ folder: folder.root })
      await use(site)
      await site.stop()
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site.url),
  account: [({ context, site }, use) => signInBrowser(context, site).then(use), { auto: true }],

  /** The post's row. */
  stored: ({ site }, use) => use((slug) => site.db.prisma.post.findUnique({ where: { slug } })),
})

export const button = (page, name) => page.getByRole('button', { name, exact: true })

export const field = (page, name) => page.getByLabel(name, { exact: true })

export const preview = (page) => page.frameLocator('iframe[title="Preview"]')

export const saved = (page) => expect(page.getByText(/^Saved(, not yet live)?$/)).toBeVisible()

/** Without waiting for the autosave. */
export async function save(page) {
  await page.keyboard.press('Control+s')
  await saved(page)
}

export async function begin(page, title, body) {
  await page.goto('/admin/posts/new')
  await field(page, 'Title').fill(title)
  await field(page, 'Body').fill(body)
}

export async function publish(page) {
  await button(page, 'Publish').click()
  await expect(page.getByText('It is live at')).toBeVisible()
}

export async function append(page, text) {
  await field(page, 'Body').press('Control+End')
  await page.keyboard.type(text)
}

/** The latest text on the server of the post that is open. */
export async function workingText(page, site) {
  const postId = Number(page.url().split('/').at(-1)) || 0
  return (await site.db.prisma.workingCopy.findUnique({ where: { postId } }))?.markdown
}
