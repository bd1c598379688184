import { expect, test } from 'bun:test'
import { Thread } from '#app/editing/work/thread.server.ts'

const site = { author: null, language: 'en', timezone: 'UTC' }
const setting = { site, provenance: { path: 'post.md' } }

test('a text that takes too long is refused, and the next one is rendered', async () => {
  const bounds = { limitMs: 1, mostWaiting: 2, mostEach: 2 }
  const thread = new Thread(bounds)
  const slow = thread.run('one', 'render', '*a* b\n\n'.repeat(100_000), setting)
  await expect(slow).rejects.toThrow('longer than the limit')
  bounds.limitMs = 60_000
  expect((await thread.run('one', 'render', '# A\n\nWords.', setting)).linked.html).toContain(
    'Words.',
  )
})

test('a flood is refused at once, and leaves room for others', async () => {
  const thread = new Thread({ limitMs: 60_000, mostWaiting: 3, mostEach: 2 })
  const asked = ['one', 'one', 'one', 'two', 'three'].map((who) =>
    thread.run(who, 'read', `# ${who}`, setting).then(
      ({ details }) => details.title,
      ({ status }) => status,
    ),
  )
  expect(await Promise.all(asked)).toEqual(['one', 'one', 429, 'two', 429])
})
