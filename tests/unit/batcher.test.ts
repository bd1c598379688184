import { expect, test } from 'bun:test'
import { Batcher } from '#app/posts/batcher.server.ts'

const upTo = (length) => Array.from({ length }, (_, index) => index)

test('the first question leaves at once, and the others share their trips', async () => {
  const sizes = []
  const batcher = new Batcher(async (numbers) => {
    sizes.push(numbers.length)
    return JSON.stringify(numbers.map((number) => 2 * number))
  }, JSON.parse)
  const answers = upTo(20).map((number) => batcher.ask(number))
  expect(sizes).toEqual([1])
  expect(await Promise.all(answers)).toEqual(upTo(20).map((number) => 2 * number))
  expect(sizes).toEqual([1, 8, 8, 3])
})

test('a batch that fails or never returns costs only its own questions', async () => {
  const batcher = new Batcher(async (questions) => {
    if (questions.includes('hang')) await new Promise(() => {})
    if (questions.includes('fail')) throw new Error('Failed')
    return JSON.stringify(questions)
  }, JSON.parse)
  await expect(batcher.ask('fail')).rejects.toThrow('Failed')
  batcher.ask('hang')
  expect(await batcher.ask('next')).toBe('next')
})
