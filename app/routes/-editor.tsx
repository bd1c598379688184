import { FUNCTION_ANSWER_HEADER } from '#app/content/start-internals.ts'
import * as editing from '#app/editing/functions.ts'
import type { OpenPost } from '#app/editing/types.ts'
import { readOnly } from '#app/posts/refusal.ts'
import type { EditorApi } from '#app/ui/admin/editor/api.ts'
import { EditorView } from '#app/ui/admin/editor/editor-view.tsx'

/** What a browser sends for a page that has closed: 64 kB, in characters of up to three bytes. */
const LASTING_CHARACTERS = 20_000

/** For what is sent while somebody types. `outlivesPage` lets a closing tab's request arrive. */
function sending({ outlivesPage = false } = {}) {
  async function send(url: RequestInfo | URL, init?: RequestInit) {
    const keepalive = outlivesPage && String(init?.body).length < LASTING_CHARACTERS
    const response = await fetch(url, { ...init, keepalive })
    const { ok, status, headers } = response
    // Start would take a proxy's JSON, or a network's sign-in page, for a save that went well.
    const isOurs =
      headers.has(FUNCTION_ANSWER_HEADER) ||
      (!ok && headers.get('content-type')?.startsWith('text/plain'))
    if (isOurs && (status < 502 || (await response.clone().text()).includes(readOnly().message))) {
      return response
    }
    // An outage, or an answer in the site's place, is as if the network were down.
    throw new TypeError(`The site answered ${response.status}`)
  }
  // A request that hangs would hold up every later save.
  return { fetch: send as typeof fetch, signal: AbortSignal.timeout(120_000) }
}

const api: EditorApi = {
  open: (id) => editing.openPost({ data: { id } }),
  save: (data) => editing.savePost({ data, ...sending({ outlivesPage: true }) }),
  preview: (data) => editing.previewDraft({ data, ...sending() }),
  publish: (data) => editing.publishPost({ data, ...sending({ outlivesPage: true }) }),
  takeOver: (id) => editing.takeOverPost({ data: { id } }),
  move: (id, to) => editing.movePost({ data: { id, to } }),
  delete: (id) => editing.deletePost({ data: { id } }),
  share: (id, isShared) => editing.sharePost({ data: { id, isShared } }),
  versions: (id) => editing.listVersions({ data: { id } }),
  compare: (data) => editing.compareVersion({ data }),
  restore: (data) => editing.restoreVersion({ data }),
  settle: (data) => editing.settleConflict({ data }),
}

export const Editor = ({ post }: { post: OpenPost }) => <EditorView post={post} api={api} />
