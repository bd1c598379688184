import AxeBuilder from '@axe-core/playwright'
import { test as base, expect } from '@playwright/test'
import { scratch } from '#tests/support/scratch.ts'
import { startSite } from '#tests/support/site.ts'

export { expect }

export const test = base.extend({
  baseURL: process.env.BLOG_URL,

  /** Fails the test on any logged error (a CSP violation is one) or request to another origin. */
  faults: [
    async ({ context }, use) => {
      const seen = []
      const allowed = []
      context.on('weberror', (error) => seen.push(String(error.error())))
      context.on('console', (message) => message.type() === 'error' && seen.push(message.text()))
      context.on('request', (request) => {
        const origin = new URL(request.frame().url(), request.url()).origin
        const foreign = !request.isNavigationRequest() && !request.url().startsWith(`${origin}/`)
        if (foreign && origin !== 'null') seen.push(`Request to ${request.url()}`)
      })
      await use({ allow: (pattern) => allowed.push(pattern) })
      expect(seen.filter((fault) => !allowed.some((pattern) => pattern.test(fault)))).toEqual([])
    },
    { auto: true },
  ],

  /** Opens a page and waits until React has taken it over. */
  visit: async ({ page }, use) => {
    await use(async (url) => {
      const response = await page.goto(url)
      await hydrated(page)
      return response
    })
  },

  /** Starts a site that the test may change, from these files or with no posts at all. */
  ownSite: async ({ page }, use) => {
    await using cleanup = new AsyncDisposableStack()
    await use(async (files, options) => {
      const folder = files && cleanup.use(scratch(files))
      const site = await startSite({ folder: folder?.root, ...options })
      cleanup.defer(() => site.stop())
      return { ...site, folder }
    })
    await page.close()
  },
})

/** React marks each element that it adopts, and has run its effects once the page falls idle. */
export async function hydrated(page) {
  await page.waitForFunction(() =>
    Object.keys(document.querySelector('h1') ?? {}).some((key) => key.startsWith('__reactFiber')),
  )
  await page.evaluate(() => new Promise((done) => requestIdleCallback(() => done())))
}

export const heading = (page) => page.getByRole('heading', { level: 1 })

export const link = (scope, name) => scope.getByRole('link', { name, exact: true })

export const slugsOn = (page) =>
  page
    .locator('article a[href^="/posts/"]')
    .evaluateAll((links) => links.map((each) => each.pathname.slice('/posts/'.length)))

export const overflowOf = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth)

export async function expectAccessible(page, colorScheme) {
  await page.emulateMedia({ colorScheme })
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze()
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
    [],
  )
  expect(await overflowOf(page)).toBe(0)
}
