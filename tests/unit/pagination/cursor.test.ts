import { expect, test } from 'bun:test'
import * as fc from 'fast-check'
import { decodeCursor, encodeCursor } from '#app/pagination/cursor.ts'

const anyValue = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.double().filter((number) => !Object.is(number, -0)),
  fc.bigInt(),
  fc.boolean(),
  fc.date({ noInvalidDate: true }),
  fc.constant(null),
)
const anyKey = fc.array(anyValue, { minLength: 1, maxLength: 4 })
const check = (...property) => fc.assert(fc.property(...property), { seed: 7, numRuns: 300 })

test('any key comes back from a URL-safe cursor, for its own order alone', () =>
  check(anyKey, (key) => {
    const cursor = encodeCursor(key, 'by name')
    expect(cursor).toMatch(/^[\w-]+$/)
    expect(decodeCursor(cursor, 'by name')).toEqual(key)
    expect(decodeCursor(cursor, 'by date')).toBeNull()
  }))

test('a cursor that is cut, lengthened or changed is refused', () =>
  check(anyKey, fc.nat(), (key, pick) => {
    const cursor = encodeCursor(key)
    const at = pick % cursor.length
    const changed = cursor.slice(0, at) + (cursor[at] === 'A' ? 'B' : 'A') + cursor.slice(at + 1)
    for (const bad of [cursor.slice(0, at), `${cursor}A`, changed]) {
      expect(decodeCursor(bad)).toBeNull()
    }
  }))
