// The entry of the server bundle: Start's handler, old URLs, and what the host needs besides.

import { createStartHandler, defaultRenderHandler } from '@tanstack/react-start/server'
import { answer } from '#app/posts/faults.server.ts'
import { movedTo } from '#app/posts/redirects.server.ts'
import { currentEdition } from '#app/posts/site.server.ts'

export { scriptMark } from './script-mark.server.ts'

/** Changes whenever any answer might, and fails while the database does. */
export const currentStamp = async (): Promise<string> => (await currentEdition()).stamp

const start = createStartHandler(defaultRenderHandler)

async function redirectOr(request: Request, respond: () => Response | Promise<Response>) {
  const location = await movedTo(request.url)
  return location ? new Response(null, { status: 301, headers: { location } }) : respond()
}

async function fetch(request: Request): Promise<Response> {
  // WordPress's `/?p=12` is the one old URL that is also a page of ours.
  if (/[?&]p=\d/.test(request.url)) return answer(() => redirectOr(request, () => start(request)))
  const response = await start(request)
  return response.status === 404 ? answer(() => redirectOr(request, () => response)) : response
}

export default { fetch }
