import { expect, test } from 'bun:test'
import { rmSync } from 'node:fs'
import { dirname } from 'node:path'
import { Spool } from '#app/host/spool.ts'

function spoolOfTen() {
  const spool = new Spool(10)
  const reads = []
  const file = (text, size = text.length) =>
    spool.file(text, size, async () => {
      reads.push(text)
      return new Response(text)
    })
  return { reads, file }
}

test('a file is read once, and the least recently used makes room', async () => {
  const { reads, file } = spoolOfTen()
  await Promise.all([file('aaaa'), file('aaaa')])
  const evicted = await file('bbbb')
  await file('aaaa')
  await file('cccc')
  const kept = await file('aaaa')
  expect([await kept.text(), await evicted.exists()]).toEqual(['aaaa', false])
  expect(reads).toEqual(['aaaa', 'bbbb', 'cccc'])
  rmSync(dirname(kept.name), { recursive: true })
})

test('a copy that was tidied away is made again, and one too large or cut short is not given', async () => {
  const { file } = spoolOfTen()
  rmSync(dirname((await file('aaaa')).name), { recursive: true })
  const again = await file('aaaa')
  expect(await again.text()).toBe('aaaa')
  expect([await file('bb', 5), await file('c'.repeat(11))]).toEqual([null, null])
  rmSync(dirname(again.name), { recursive: true })
})
