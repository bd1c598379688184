import { expect, test } from 'bun:test'
import { ResponseCache } from '#app/host/response-cache.ts'
import { StoredResponse } from '#app/host/stored-response.ts'
import { eventually } from '#tests/support/eventually.ts'

/** A cache over pages that each show the scope of their own name. */
function cacheOfScopes(lifetimeMs = undefined) {
  const touches = []
  const site = { renders: [], pause: null, touch: (scope) => touches.push(scope) }
  const cache = new ResponseCache(
    2 ** 20,
    async (since) => ({ stamp: 'one', turn: touches.length, scopes: touches.slice(since ?? 0) }),
    async (address) => {
      site.renders.push(address)
      const body = Buffer.from(String(touches.filter((scope) => scope === address).length))
      await site.pause?.promise
      const expiresAt = lifetimeMs && performance.now() + lifetimeMs
      return { response: new StoredResponse(200, {}, body), scopes: [address], expiresAt }
    },
  )
  const read = async (address) =>
    (await cache.answer(address, new Request('http://localhost/'))).response.text()
  return Object.assign(site, { read })
}

test('a change of one scope has only its answers rendered again, once', async () => {
  const site = cacheOfScopes()
  expect([await site.read('a'), await site.read('b')]).toEqual(['0', '0'])
  site.touch('a')
  await eventually(async () => expect(await site.read('a')).toBe('1'))
  await Bun.sleep(120)
  expect([await site.read('a'), await site.read('b')]).toEqual(['1', '0'])
  expect(site.renders).toEqual(['a', 'b', 'a'])
})

test('an answer with a lifetime is rendered again after it', async () => {
  const site = cacheOfScopes(20)
  await site.read('a')
  await Bun.sleep(30)
  await site.read('a')
  expect(site.renders).toEqual(['a', 'a'])
})

test('a render that was in flight as its scope changed is not served again', async () => {
  const site = cacheOfScopes()
  await site.read('b')
  site.touch('b')
  site.pause = Promise.withResolvers()
  const slow = site.read('a')
  await eventually(() => expect(site.renders).toContain('a'))
  const { resolve } = site.pause
  site.pause = null
  site.touch('a')
  site.touch('b')
  await eventually(async () => expect(await site.read('b')).toBe('2'))
  resolve()
  expect([await slow, await site.read('a')]).toEqual(['0', '1'])
})
