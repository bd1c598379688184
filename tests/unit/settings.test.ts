import { expect, test } from 'bun:test'
import { readSettings } from '#app/settings.server.ts'

test('nothing is required, and an empty value means the default', () => {
  expect(readSettings({ PORT: ' 8080 ', HOST: '', DATABASE_URL: '' })).toMatchObject({
    databaseUrl: undefined,
    postsDir: 'prisma/posts',
    host: '127.0.0.1',
    port: 8080,
    siteUrl: 'http://localhost:8080',
    pageCacheBytes: 64 * 2 ** 20,
  })
})

test.each([
  ['PORT', 'eighty'],
  ['PORT', '70000'],
  ['HOST', 'localhost:3000'],
  ['PAGE_CACHE_MB', '-1'],
  ['REQUEST_LOG', 'quiet'],
  ['SITE_URL', 'example.com'],
  ['SITE_URL', 'https://example.com/blog'],
  ['DATABASE_URL', 'mysql://user:hunter2@host/blog'],
  ['DATABASE_URL', 'postgresql://user:hunter2#@host/blog'],
  ['DATABASE_URL', 'postgresql://user:hunter2@host/blog?schema=other'],
])('%s=%s is refused by name, with no password', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(
    new RegExp(`^${name} must be (?!.*hunter2)`),
  )
})
