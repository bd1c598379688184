import { signInBrowser } from '#tests/support/accounts.ts'
import { insertComments, visitor } from '#tests/support/comments.ts'
import { scratch } from '#tests/support/scratch.ts'
import { startSite } from '#tests/support/site.ts'
import { expect, expectAccessible, link, test } from './support/test.ts'

test.describe.configure({ mode: 'default' })

let site = null
test.beforeAll(async () => {
  const post = (title) => `---\ntitle: ${title}\ndate: 2024-01-01\n---\nText.\n`
  using folder = scratch({
    'site.yml': 'title: Talk\ncomments: true\n',
    ...Object.fromEntries(['long', 'new', 'plain'].map((name) => [`${name}.md`, post(name)])),
  })
  site = await startSite({ folder: folder.root, env: { CLIENT_IP_HEADER: 'x-real-ip' } })
  await insertComments(site.db, 'long', 300, [20, 70])
  await insertComments(site.db, 'plain', 31)
})
test.afterAll(() => site.stop())

const field = (page, name) => page.getByLabel(name, { exact: true })
const button = (page, name) => page.getByRole('button', { name, exact: true })
const entry = (page, text) =>
  page.getByRole('listitem').filter({ has: page.getByText(text, { exact: true }) })

/** The comments have a script of their own, which comes after the page's. */
async function open(page, path) {
  await page.goto(site.url + path)
  await page.waitForFunction(() =>
    Object.keys(document.querySelector('#comments')).some((key) => key.startsWith('__reactFiber')),
  )
}

async function write(page, comment, name = 'Ada') {
  await field(page, 'Name').fill(name)
  await field(page, 'Comment').fill(comment)
  await button(page, 'Post comment').click()
}

test('a newcomer waits, is approved, and then replies at once @phone', async ({
  page,
  browser,
}) => {
  await open(page, '/posts/new')
  await write(page, 'My *first* words')
  await expect(page.getByRole('status')).toContainText('waiting for approval')
  await expect(field(page, 'Comment')).toBeEmpty()
  await expectAccessible(page, 'light')

  const desk = await browser.newContext()
  await signInBrowser(desk, site)
  const queue = await desk.newPage()
  await queue.goto(`${site.url}/admin/comments`)
  await expect(async () => {
    await button(entry(queue, 'Ada'), 'Approve').click()
    await expect(queue.getByRole('status')).toContainText('Approved 1 comment', { timeout: 2000 })
  }).toPass()
  await desk.close()

  await expect(async () => {
    await open(page, '/posts/new')
    await expect(page.getByRole('heading', { name: '1 comment' })).toBeVisible({ timeout: 100 })
  }).toPass()
  await field(page, 'Comment').fill('Begun below')
  await link(page, 'Reply').click()
  await expect(field(page, 'Comment')).toBeFocused()
  await expect(field(page, 'Comment')).toHaveValue('Begun below')
  await write(page, 'A second thought')
  await expect(entry(page, 'A second thought')).toHaveClass('reply')
  await expect(entry(page, 'A second thought')).toBeInViewport()
  await expect(field(page, 'Comment')).toBeEmpty()
})

test('a reader loads more of a long thread, pages it, and loses no text @phone', async ({
  page,
  faults,
}) => {
  await open(page, '/posts/long')
  await link(page, 'Load more').click()
  await expect(entry(page, 'Comment 31').getByRole('link').first()).toBeFocused()
  await expect(page.locator('.comment')).toHaveCount(60)

  faults.allow(/status of 400|ERR_INTERNET_DISCONNECTED/)
  await field(page, 'Website (optional)').fill('not an address')
  await write(page, 'Kept')
  await expect(page.getByRole('alert')).toContainText('The website should be')
  await link(page, 'Page 3').click()
  await expect(page.locator('.comment').first()).toContainText('Comment 61')
  await expectAccessible(page, 'dark')
  await link(page, 'Replies to an earlier comment').click()
  await expect(entry(page, 'Comment 19')).toBeInViewport()

  await page.context().setOffline(true)
  await button(page, 'Post comment').click()
  await expect(page.getByRole('alert')).toContainText('could not be saved')
  await expect(field(page, 'Comment')).toHaveValue('Kept')
})

test('a moderator blocks in bulk, undoes it, and replies @phone', async ({ page, visit }) => {
  await site.db.prisma.comment.deleteMany({ where: { status: 'waiting' } })
  for (const name of ['One', 'Two']) await visitor(site)('new', { name, comment: `By ${name}` })
  await signInBrowser(page.context(), site, 'editor')
  await visit(`${site.url}/admin/comments`)
  await field(page, 'Select all').check()
  await expectAccessible(page, 'dark')
  await button(page, 'Block 2').click()
  await expect(page.getByText('No comment is waiting.')).toBeVisible()
  await button(page, 'Undo').click()

  await button(entry(page, 'Two'), 'Reply').click()
  await field(page, 'Comment').fill('Welcome')
  await expectAccessible(page, 'light')
  await button(page, 'Post comment').click()
  await expect(link(page, 'Waiting 1')).toBeVisible()
  await page.getByRole('link', { name: 'Published' }).click()
  await expect(entry(page, 'Welcome')).toContainText('AuthorThe editor')
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })

  test('a reader pages comments and replies to one @phone', async ({ page, faults }) => {
    await page.goto(`${site.url}/posts/plain`)
    await link(page, 'Load more').click()
    await link(entry(page, 'Comment 31'), 'Reply').click()
    await expect(page.getByRole('heading', { name: 'Reply to Reader 31' })).toBeInViewport()

    faults.allow(/status of 400/)
    await write(page, 'By a plain form', ' ')
    await expect(page.getByRole('alert')).toHaveText('Give a name and a comment.')
    await field(page, 'Name').fill('Grace')
    await button(page, 'Post comment').click()
    await expect(page.getByText('Your comment is waiting for approval.')).toBeVisible()
    const { id, threadId } = await site.db.prisma.comment.findFirst({ where: { name: 'Grace' } })
    expect(threadId).toBeLessThan(id)
  })
})
