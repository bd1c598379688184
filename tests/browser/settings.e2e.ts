import { signInBrowser } from '#tests/support/accounts.ts'
import { markdown } from '#tests/support/scratch.ts'
import { png } from '#tests/unit/rendering/pictures.ts'
import { expect, expectAccessible, test } from './support/test.ts'

const SETTINGS = '# My own remark\ntitle: Field notes\npageSize: 5\n'

test('an admin takes the settings over from the folder, and gives them back @phone', async ({
  page,
  context,
  ownSite,
  visit,
  faults,
}) => {
  faults.allow(/status of 422/)
  const site = await ownSite({ 'site.yml': SETTINGS, 'a.md': markdown({ title: 'A' }) })
  const seed = async (text) => {
    site.folder.write({ 'site.yml': text })
    return (await site.seed(site.folder.root)).output
  }
  const front = async () => (await fetch(site.url)).text()
  const press = (name) => page.getByRole('button', { name }).click()
  const text = page.getByRole('textbox', { name: 'site.yml' })
  await signInBrowser(context, site, 'admin')
  await visit(`${site.url}/admin/settings`)
  await expect(page.getByLabel('Title')).toBeDisabled()

  await press('Edit here')
  await page.getByLabel('Time zone').fill('Mars/Olympus')
  await page.getByLabel('Title').fill('Hill notes')
  await press('Save the site')
  await expect(page.getByRole('alert')).toContainText('timezone must be a name such as')
  await page.getByLabel('Time zone').fill('UTC')
  await press('Save the site')
  await expect(text).toHaveValue(SETTINGS.replace('Field', 'Hill'))

  await page
    .getByLabel('Upload: Logo')
    .setInputFiles({ name: 'mark.png', mimeType: 'image/png', buffer: png(8, 8) })
  await expect(page.getByLabel('Logo', { exact: true })).toHaveValue(/^\/media\/\w+\/mark.png$/)
  await press('Save the look')
  await expect(text).toHaveValue(/logo: \/media/)
  const logo = await page.getByLabel('Logo', { exact: true }).inputValue()

  expect(await seed(SETTINGS)).not.toContain('/admin/settings')
  expect(await seed('title: From the folder\n')).toContain('site.yml: compare the two')
  expect(await front()).toContain('<title>Hill notes')
  expect((await fetch(site.url + logo)).status).toBe(200)

  const download = await context.request.get(`${site.url}/admin/export`)
  const files = [...(await new Bun.Archive(await download.body()).files()).keys()]
  expect(files.map((path) => path.replace(/^[^/]+/, ''))).toEqual(
    expect.arrayContaining(['/site.yml', '/a.md', logo]),
  )

  await visit(`${site.url}/admin/settings`)
  await expect(page.getByText('title: From the folder')).toBeVisible()
  await expectAccessible(page, 'dark')
  await page.getByRole('button', { name: 'Use this text' }).first().click()
  await expect(text).toHaveValue('title: From the folder\n')

  await seed('title: From the folder\n')
  await seed('title: The folder again\n')
  await expect.poll(front).toContain('<title>The folder again')
})
