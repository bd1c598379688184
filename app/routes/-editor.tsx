import * as editing from '#app/editing/functions.ts'
import type { OpenPost } from '#app/editing/types.ts'
import type { EditorApi } from '#app/ui/admin/editor/api.ts'
import { EditorView } from '#app/ui/admin/editor/editor-view.tsx'

/** A request that hangs would hold up every later save. */
const inTime = () => AbortSignal.timeout(120_000)

/** Outlives the page, as far as a browser allows: 64 kB, in characters of up to three bytes. */
const lasting: typeof fetch = Object.assign(
  (url: RequestInfo | URL, init?: RequestInit) =>
    fetch(url, { ...init, keepalive: String(init?.body).length < 20_000 }),
  fetch,
)

const api: EditorApi = {
  open: (id) => editing.openPost({ data: { id } }),
  save: (data) => editing.savePost({ data, signal: inTime(), fetch: lasting }),
  preview: (data) => editing.previewDraft({ data, signal: inTime() }),
  publish: (data) => editing.publishPost({ data, signal: inTime(), fetch: lasting }),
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
