import { expect, test } from 'bun:test'
import { dated, post } from '#tests/unit/seeding/folders.ts'
import { useBlog } from './blog.ts'

const blog = useBlog()

test("a generator's menu and links lead only to what is served, and the rest is named", async () => {
  const urls = ['me/', '/plan/', '/work/', '/year-archive/', '/categories/Wood/', '/tags/none/']
  const menu = [...urls, '/posts/a/', 'https://example.com/'].map((url) => ({ name: 'M', url }))
  const { warnings } = await blog.seed({
    'hugo.json': JSON.stringify({ menu: { main: menu } }),
    'content/me.md': post('title: Me'),
    'content/plan.md': post('title: Plan\ndraft: true'),
    'content/work/shed.md': post('title: Shed'),
    'content/posts/a.md': dated('A', 'categories: [Wood]', '[b](../b/)'),
    'content/posts/b.md': dated('B'),
  })
  const site = await blog.db.prisma.site.findFirst()
  expect(site.menu.map(({ url }) => url)).toEqual([
    '/me',
    '/archive',
    '/tags/wood',
    '/posts/a',
    'https://example.com/',
  ])
  expect(warnings.map(({ source, detail }) => detail?.split(' ').at(-1) ?? source)).toEqual([
    'content/work/shed.md',
    '/plan/',
    '/work/',
    '/tags/none/',
  ])
  expect((await blog.post('a')).html).toContain('href="/posts/b"')
})
