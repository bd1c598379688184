// Each private server function gets the good argument from its row of the access walk, with one
// part of it spoilt.

import { afterAll, expect, test } from 'bun:test'
import * as fc from 'fast-check'
import { rows, sceneFor, watchTables } from '#tests/database/access/scene.ts'
import { call, serverFunctions } from '#tests/support/functions.ts'
import { scratch } from '#tests/support/scratch.ts'
import { startSite } from '#tests/support/site.ts'
import { BOOKKEEPING, badText, expectSafe, forAll } from './safety.ts'

const folder = scratch({ 'site.yml': 'comments: true\n', 'first.md': '# First\n' })
const site = await startSite({ folder: folder.root })
afterAll(() => site.stop().then(folder[Symbol.dispose]))

const everything = await watchTables(site.db, BOOKKEEPING)
/** A text that may not be published is saved all the same. */
const allButTexts = await watchTables(site.db, /^(attempts|secrets|working_copies|versions)$/)

const blank = (...keys) => Object.fromEntries(keys.map((key) => [key, '']))

const changes = {
  ...blank('slug', 'date', 'summary', 'cover', 'coverAlt'),
  ...{ title: 'Title', tags: ['Tag'], authors: ['Author'], isPage: false },
}

/** The optional parts, which a row leaves out. */
const optional = {
  listPosts: { ...blank('status', 'author', 'q'), after: undefined, before: undefined },
  savePost: { changes },
  previewDraft: { changes, body: 'Text.' },
  publishPost: { changes, body: 'Text.' },
  invitePerson: { name: 'Name' },
  getCommentQueue: { status: 'waiting', page: '1' },
  saveSettings: {
    text: undefined,
    fields: blank('title', 'description', 'author', 'language', 'timezone', 'accent', 'logo'),
  },
}

const badNumber = fc.constantFrom(0, -1, 1.5, 999_999, 2 ** 31 - 1, 2 ** 31, 2 ** 53, 1e300, NaN)
const wrongType = fc.constantFrom(null, undefined, true, 1n, [], [[]], {}, { not: '' }, new Date(0))

const pathsIn = (value) => [
  [],
  ...Object.entries(value instanceof Object ? value : {}).flatMap(([key, part]) =>
    pathsIn(part).map((path) => [key, ...path]),
  ),
]

/** Mostly a bad value of the right type, which is the kind that gets past a validator. */
function spoil(value, [key, ...path], bad) {
  if (key !== undefined) {
    return Object.assign(structuredClone(value), { [key]: spoil(value[key], path, bad) })
  }
  if (bad.how === 'retype') return typeof value === 'string' ? bad.number : bad.other
  if (bad.how === 'drop') return bad.other
  if (typeof value === 'number') return bad.number
  return bad.how === 'append' && typeof value === 'string' ? value + bad.text : bad.text
}

const spoiling = fc.record({
  place: fc.noBias(fc.nat()),
  how: fc.constantFrom('replace', 'replace', 'replace', 'append', 'append', 'retype', 'drop'),
  text: fc.oneof({ arbitrary: badText, weight: 20 }, fc.constant('long '.repeat(20_000))),
  number: badNumber,
  other: wrongType,
})

const names = serverFunctions
  .filter(({ name, isPrivate }) => isPrivate && rows[name].data)
  .map(({ name }) => name)

test.each(names)('%s refuses bad values cleanly, or takes them', async (name) => {
  const stored = name === 'publishPost' ? allButTexts : everything
  async function prepare() {
    const scene = await sceneFor(site, rows[name].needs === 'account' ? 'the owner' : 'admin')
    const given = await rows[name].data(scene)
    const good = name in optional ? { ...given, ...optional[name] } : given
    return { caller: scene.caller, good, paths: pathsIn(good), before: await stored() }
  }
  let fresh = await prepare()

  await forAll(spoiling, 4 + 2 * fresh.paths.length, async ({ place, ...bad }) => {
    const { caller, good, paths, before } = fresh
    const data = spoil(good, paths[place % paths.length], bad)
    for (const who of [undefined, caller]) {
      const answer = await call(site, name, data, who)
      expectSafe(answer, Bun.inspect(data))
      if (!who && rows[name].needs !== 'nothing') expect(answer.status).toBeGreaterThanOrEqual(400)
      const after = await stored()
      if (answer.status >= 400) expect(after).toEqual(before)
      if (Bun.deepEquals(after, before)) continue
      fresh = await prepare()
      break
    }
  })
  await site.db.prisma.attempt.deleteMany()
  const { good, caller } = await prepare()
  expect(await call(site, name, good, caller)).toMatchObject({ status: 200 })
})
