import { endSessions, PASSWORD, signedIn, signInBrowser } from '#tests/support/accounts.ts'
import { runFolio } from '#tests/support/folio.ts'
import { expect, expectAccessible, heading, hydrated, link, test } from './support/test.ts'

const button = (page, name) => page.getByRole('button', { name, exact: true })
const field = (page, name) => page.getByLabel(name, { exact: true })
const sections = (page) => page.getByRole('navigation', { name: 'Admin' }).getByRole('link')

async function setPassword(page) {
  await field(page, 'Password').fill(PASSWORD)
  await button(page, 'Set password').click()
  await page.waitForURL('**/admin')
}

test('the first admin sets a password and invites an author @phone', async ({
  page,
  visit,
  ownSite,
}) => {
  const site = await ownSite()
  const env = { DATABASE_URL: site.db.url, SITE_URL: site.url }
  const [first] = /http\S+/.exec((await runFolio(['user', 'add', 'first@example.com'], env)).output)
  await visit(first)
  await expectAccessible(page, 'light')
  await setPassword(page)
  await expect(sections(page)).toHaveText(['Posts', 'Comments', 'Audience', 'People', 'Settings'])

  await visit(`${site.url}/admin/people`)
  await field(page, 'Email').fill('second@example.com')
  await field(page, 'Name').fill('<b>Second</b>')
  await button(page, 'Invite').click()
  await expect(page.getByRole('listitem').last()).toContainText('<b>Second</b> Invited')
  await expect(button(page, 'Copy link')).toBeInViewport()
  const invitation = await page.getByRole('status').locator('code').textContent()
  await expectAccessible(page, 'dark')

  await visit(invitation)
  await setPassword(page)
  await expect(sections(page)).toHaveText(['Posts', 'Comments', 'Audience'])
  await visit(invitation)
  await expect(heading(page)).toHaveText('This link no longer works')
})

test('a person signs in by password, then by passkey @desktop', async ({
  page,
  visit,
  ownSite,
  faults,
}) => {
  faults.allow(/status of 401/)
  const site = await ownSite()
  const author = await signedIn(site, 'author')
  const browser = await page.context().newCDPSession(page)
  await browser.send('WebAuthn.enable')
  await browser.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  })

  await visit(`${site.url}/admin/account`)
  await field(page, 'Email').fill(author.email)
  await field(page, 'Password').fill('a wrong guess')
  await button(page, 'Sign in').click()
  await expect(page.getByRole('alert')).toHaveText('The email or password is wrong.')
  await expectAccessible(page, 'light')
  await field(page, 'Password').fill(PASSWORD)
  await button(page, 'Sign in').click()
  await expect(heading(page)).toHaveText('Your account')
  await hydrated(page)

  await field(page, 'Name').fill('Night desk')
  await button(page, 'Save name').click()
  await expect(page.getByRole('banner')).toContainText('Night desk')
  await button(page, 'Add a passkey').click()
  await expect(page.getByRole('listitem')).toContainText('Passkey, added')
  await expectAccessible(page, 'light')
  await button(page, 'Sign out').click()
  await page.waitForURL('**/admin/sign-in')

  await visit(`${site.url}/admin/sign-in?next=//elsewhere.example`)
  await button(page, 'Use a passkey').click()
  await page.waitForURL(`${site.url}/admin`)
})

test('a session that has ended is renewed in place @desktop', async ({
  page,
  context,
  visit,
  ownSite,
  faults,
}) => {
  faults.allow(/status of 401|signed out/)
  const site = await ownSite()
  const admin = await signInBrowser(context, site)
  await visit(`${site.url}/admin/account`)
  await endSessions(site, admin)
  await link(page, 'People').click()
  await field(page, 'Password').fill(PASSWORD)
  await button(page, 'Sign in').click()
  await expect(heading(page)).toHaveText('People')
})
