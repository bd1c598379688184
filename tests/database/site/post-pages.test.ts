import { afterAll, expect, test } from 'bun:test'
import { insertPosts } from '#tests/support/rows.ts'
import { startSite } from '#tests/support/site.ts'

const site = await startSite({ env: { PAGE_CACHE_MB: '0' } })
afterAll(() => site.stop())
await insertPosts(site.db, 30)

/** The numbers of the newer post, the older one and the related ones, or else the status. */
async function readNext(slug) {
  const response = await fetch(`${site.url}/posts/${slug}`)
  if (!response.ok) return response.status
  const links = (await response.text()).matchAll(/<a [^>]*href="\/posts\/post-(\d+)"/g)
  return Array.from(links, ([, number]) => Number(number))
}

test('readers of different posts at one moment each get their own neighbours and related posts', async () => {
  const expected = {
    'post-1': [2],
    unknown: 404,
    // Its tag counts for more than its author, and then the nearest in time come first.
    'post-12': [13, 11, 9, 15, 6],
    NULL: 404,
    'post-14': [15, 13, 12, 16, 10],
    'post-30': [29, 27, 24, 21],
  }
  const slugs = [...Object.keys(expected), ...Object.keys(expected)]
  expect(await Promise.all(slugs.map(readNext))).toEqual(slugs.map((slug) => expected[slug]))
})
