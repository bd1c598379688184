import { expect, test } from 'bun:test'
import { sealPage } from '#app/host/seal-page.ts'

const seal = (html) => sealPage(Buffer.from(html), 'MARK')

test('the mark is taken out, and its scripts are hashed as a browser reads them', () => {
  const page = '<link nonce="MARK">é<script nonce="MARK">a\r\n\0é</script><script>b</script>'
  const { body, scriptHashes } = seal(page)
  expect(body.toString()).toBe(page.replaceAll('MARK', ''))
  expect(scriptHashes).toEqual([Bun.SHA256.hash('a\n\ufffdé', 'base64')])
})

test('the ETag leaves out the times of a render, and nothing else', () => {
  const etagOf = (time, word) => seal(`{i:"x",u:${time},s:1}${'",u:'.repeat(200_000)}${word}`).etag
  expect(etagOf(1797846862418, 'one')).toBe(etagOf(1797846869999, 'one'))
  expect(etagOf(1797846862418, 'one')).not.toBe(etagOf(1797846862418, 'two'))
})
