import { expect } from 'bun:test'
import * as fc from 'fast-check'
import { packageRoot } from '#app/installation.ts'

const INSIDE = /\bat .*:\d+:\d+|SELECT |postgres|Prisma|DATABASE_URL|node_modules|"dependencies"/

/** What a slip in the code says, where a clear refusal should have been. */
const SLIP = /is not (a function|an object|iterable)|No default value|Maximum call stack/

export function expectSafe({ status, text }, sent) {
  expect(status, sent.slice(0, 600)).toBeLessThan(500)
  expect(text).not.toMatch(INSIDE)
  expect(text).not.toMatch(SLIP)
  expect(text).not.toContain(packageRoot)
}

export async function safeAnswer(site, address, init = {}) {
  const response = await fetch(site.url + address, { redirect: 'manual', ...init })
  const answer = { status: response.status, headers: response.headers, text: await response.text() }
  expectSafe(answer, address)
  return answer
}

/** Counting an attempt and making a key on first use are all that a refused request may store. */
export const BOOKKEEPING = /^(attempts|secrets)$/

/** A failure is not shrunk, since each try changes the site that the next one meets. */
export const forAll = (arbitrary, numRuns, check) =>
  fc.assert(fc.asyncProperty(arbitrary, check), {
    seed: 6,
    numRuns,
    endOnFailure: true,
  })

export const badText = fc.constantFrom(
  ...['', ' ', '\0', 'a\0b', '\ud800', 'a\udc00', '\r\nX: 1', '\u202e', '%', '%00', '\\', `'"`],
  ...['-1', '1.5', '2147483648', '9'.repeat(400), '__proto__', 'constructor', '../../.env', '/'],
  ...['0000-01-01T00:00:00Z', '9999-12-31T23:59:59Z', '---\n[: *a\n---\n', 'title: "\\0\\ud800"'],
  ...['😀'.repeat(101), `a${'😀'.repeat(101)}`, '<script>', '[a](http://[)', '>'.repeat(900)],
  // Text that does not compress is what overflows an index.
  Array.from({ length: 250 }, (_, index) => Bun.hash(String(index)).toString(36)).join(''),
)
