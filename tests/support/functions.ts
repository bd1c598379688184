import { readFileSync } from 'node:fs'
import { fromCrossJSON, toJSON } from 'seroval'
import { currentBuild } from '#app/host/build.ts'

const chunks = new Bun.Glob('server/**/*.js').scanSync({
  cwd: await currentBuild(),
  absolute: true,
})
const bundle = Array.from(chunks, (path) => readFileSync(path, 'utf8')).join('\n')

const DECLARATION = /createServerFn\(([^)]*)\)(?:(?!createServerFn\().)*?createSsrRpc\("(\w+)"/gs
const methods = new Map([...bundle.matchAll(DECLARATION)].map(([, options, id]) => [id, options]))
const ids = new Set(bundle.match(/(?<=")(public|private)_\w+_[\da-f]{8}(?=")/g))

/** Every server function of the build, by its exported name, in an order that seeded tests can trust. */
export const serverFunctions = [...ids].sort().map((id) => ({
  id,
  name: id.split('_').slice(1, -1).join('_'),
  isPrivate: id.startsWith('private'),
  method: methods.get(id)?.includes('POST') ? 'POST' : 'GET',
}))

/** Calls a server function as a browser would. Gives `result`, or else the `message` of its fault. */
export async function call(site, name, data = undefined, { cookie, headers } = {}) {
  const { id, method } = serverFunctions.find((each) => each.name === name)
  const payload = JSON.stringify(toJSON({ data }))
  const query = method === 'GET' ? `?${new URLSearchParams({ payload })}` : ''
  const response = await fetch(`${site.url}/_serverFn/${id}${query}`, {
    method,
    body: method === 'GET' ? undefined : payload,
    redirect: 'manual',
    headers: {
      'x-tsr-serverfn': 'true',
      'content-type': 'application/json',
      origin: site.url,
      ...(cookie && { cookie }),
      ...headers,
    },
  })
  const text = await response.text()
  const { result, error } = response.headers.has('x-tss-serialized')
    ? fromCrossJSON(JSON.parse(text), { plugins: [errors] })
    : {}
  return { status: response.status, headers: response.headers, text, result, message: error }
}

/** Start sends an error as its message alone. */
const errors = {
  tag: '$TSR/Error',
  deserialize: (node, context) => context.deserialize(node.message),
}
