// Calls every private server function and route as five people. What each must get follows from
// the table of permissions and from its row in a `*.rows.ts` file here:
//
//   needs  an area of the table; 'account' for anybody signed in; 'nothing' for anybody at all
//   owned  true when it is about one of the owner's posts, or about something else of theirs
//   data   for a function: its argument
//   path   for a route with parameters: its address
//   init   for a route: more of the request, as `fetch` takes it
//   showsDraft  true for the one kind of answer that may show a draft to others: a secret link
//
// `data`, `path` and `init` are given a fresh scene for each call: { site, caller, owner, draft, published }.

import { afterAll, expect, test } from 'bun:test'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { may, mayReach } from '#app/accounts/permissions.ts'
import { packageRoot } from '#app/installation.ts'
import { call, serverFunctions } from '#tests/support/functions.ts'
import { scratch } from '#tests/support/scratch.ts'
import { startSite } from '#tests/support/site.ts'
import { rows, sceneFor, watchTables } from './scene.ts'

const filesIn = (folder, pattern) =>
  [...new Bun.Glob(pattern).scanSync(folder)].map((file) => join(folder, file))

/** "GET /admin/people", for all of the admin and for every write elsewhere. */
const privateRoutes = filesIn(join(packageRoot, 'app/routes'), '**/*.{ts,tsx}').flatMap((file) => {
  const source = readFileSync(file, 'utf8')
  const id = /createFileRoute\('(.+?)'\)/.exec(source)?.[1]
  if (!id) return []
  const path = id.replace(/_(?=\/|$)|(?<=.)\/$/g, '')
  const methods = source.match(/\b(GET|POST|PUT|PATCH|DELETE|ANY)(?=\s*[:(,])/g) ?? []
  return [...methods, ...(file.endsWith('x') ? ['GET'] : [])]
    .filter((method) => method !== 'GET' || /^\/admin\b/.test(path))
    .map((method) => `${method} ${path}`)
})

const privateFunctions = serverFunctions.filter((each) => each.isPrivate)

const folder = scratch({ 'site.yml': 'title: Walk\ncomments: true\n', 'first.md': '# First\n' })
const site = await startSite({ folder: folder.root })
afterAll(() => site.stop().then(folder[Symbol.dispose]))

async function prepare(name, row, scene, headers = {}) {
  const cookie = scene.caller?.cookie ?? ''
  const [method, pattern] = name.split(' ')
  if (!pattern) {
    const data = await row.data?.(scene)
    return () => call(site, name, data, { cookie, headers })
  }
  const path = (await row.path?.(scene)) ?? pattern
  const init = await row.init?.(scene)
  return async () => {
    const response = await fetch(site.url + path, {
      method,
      redirect: 'manual',
      ...init,
      headers: { origin: site.url, cookie, ...init?.headers, ...headers },
    })
    return { status: response.status, headers: response.headers, text: await response.text() }
  }
}

function isAllowed({ needs, owned }, { caller, owner }) {
  if (needs === 'nothing') return true
  if (!caller) return false
  if (needs === 'account') return !owned || caller === owner
  return owned ? mayReach(caller, needs, { ownerId: owner.id }) : may(caller, needs)
}

const state = await watchTables(site.db, /^(attempts|secrets|view.*)$/)

test('every private function and route has one row', () => {
  const names = [...privateFunctions.map(({ name }) => name), ...new Set(privateRoutes)]
  expect(Object.keys(rows).sort()).toEqual(names.sort())
})

test.each(Object.entries(rows))('%s', async (name, row) => {
  for (const who of ['nobody', 'another author', 'the owner', 'editor', 'admin']) {
    const scene = await sceneFor(site, who)
    const send = await prepare(name, row, scene)
    const before = await state()
    const { status, headers, text } = await send()
    const said = `${who} got ${status}: ${text.slice(0, 300)}`
    const isTurnedAway = headers.has('location')
      ? status === 307 && headers.get('location').startsWith('/admin/sign-in')
      : status === 401

    expect(headers.get('cache-control'), said).toContain('no-store')
    if (who === 'nobody' || who === 'another author') {
      if (!row.showsDraft) expect(text, said).not.toContain(scene.draft.title)
    }
    if (isAllowed(row, scene)) {
      expect(status < 400 && !isTurnedAway, said).toBe(true)
    } else {
      expect(scene.caller ? status === 403 || status === 404 : isTurnedAway, said).toBe(true)
      expect(await state(), said).toEqual(before)
    }
  }
})

const writes = Object.entries(rows).filter(([name]) =>
  name.includes(' ')
    ? !name.startsWith('GET')
    : privateFunctions.some((each) => each.name === name && each.method === 'POST'),
)

test.each(writes)('%s refuses another origin', async (name, row) => {
  const foreign = { origin: 'https://elsewhere.example', 'sec-fetch-site': 'cross-site' }
  const send = await prepare(name, row, await sceneFor(site, 'admin'), foreign)
  expect((await send()).status).toBe(403)
})
