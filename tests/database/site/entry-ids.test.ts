import { expect, test } from 'bun:test'
import { eventually } from '#tests/support/eventually.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'
import { startSite } from '#tests/support/site.ts'

test('an entry keeps its id when its slug changes, and shares it with no other', async () => {
  const first = (fields) => markdown({ title: 'First', date: '2020-01-01', ...fields })
  using folder = scratch({ 'a.md': first({ slug: 'café' }) })
  const site = await startSite({ folder: folder.root })
  const read = async (path) => (await fetch(site.url + path)).text()
  const id = `${site.url}/posts/caf%C3%A9`
  try {
    for (const fields of [{ slug: 'café', draft: true }, { slug: 'second' }, { slug: 'third' }]) {
      folder.write({ 'a.md': first(fields) })
      await site.seed(folder.root)
    }
    folder.write({ 'b.md': markdown({ title: 'New', date: '2021-01-01', slug: 'café' }, 'Other.') })
    await site.seed(folder.root)

    await eventually(async () => {
      expect(JSON.parse(await read('/feed.json')).items).toMatchObject([
        { id: expect.stringMatching(/caf%C3%A9#\d+$/), url: id },
        { id, url: `${site.url}/posts/third` },
      ])
    })
    expect(await read('/atom.xml')).toContain(`<id>${id}</id><title>First`)
    expect(await read('/rss.xml')).toContain(`<guid isPermaLink="false">${id}</guid>`)
  } finally {
    await site.stop()
  }
})
