// What Folio assumes of TanStack Start, against what Start's own client and server do.

import * as start from '#app/content/start-internals.ts'
import manifest from '../../package.json' with { type: 'json' }
import { expect, heading, link, test } from './support/test.ts'

test('the versions that these tests ran against are the ones that users get @desktop', () => {
  const ranges = Object.entries(manifest.dependencies).filter(
    ([name, version]) => name.startsWith('@tanstack/') && !/^\d+\.\d+\.\d+$/.test(version),
  )
  expect(ranges).toEqual([])
})

test('the host passes on all that Start sends with a call @desktop', async ({ page, visit }) => {
  await visit('/')
  const called = page.waitForRequest((request) => request.resourceType() === 'fetch')
  await link(page, 'A specimen').click()
  const call = await called
  const { pathname, searchParams } = new URL(call.url())
  const ownHeaders = Object.entries(call.headers()).filter(([name]) => name.startsWith('x-'))

  expect(call.method()).toBe('GET')
  expect(start.isFunctionCall(pathname)).toBe(true)
  expect([...searchParams.keys()]).toEqual([start.FUNCTION_ARGUMENTS])
  expect(Object.fromEntries(ownHeaders)).toEqual(start.FUNCTION_HEADERS)
  expect((await call.response()).headers()).toHaveProperty(start.FUNCTION_ANSWER_HEADER)
  await expect(heading(page)).toHaveText('A specimen')
  expect(await page.evaluate(() => history.state)).toHaveProperty(start.HISTORY_KEY)
})

test('a page marks the time of each of its two loaders @desktop', async ({ request }) => {
  const html = await (await request.get('/pages/2')).text()
  const [, ...marked] = html.split(start.BEFORE_RENDER_TIME)
  const times = marked.map((text) => Number.parseInt(start.RENDER_TIME.exec(text)?.[0], 10))
  expect(times).toHaveLength(2)
  for (const time of times) expect(Math.abs(Date.now() - time)).toBeLessThan(3_600_000)
})
