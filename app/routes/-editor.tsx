import * as editing from '#app/editing/functions.ts'
import type { OpenPost } from '#app/editing/types.ts'
import type { EditorApi } from '#app/ui/admin/editor/api.ts'
import { EditorView } from '#app/ui/admin/editor/editor-view.tsx'

/** A request that hangs would hold up every later save. */
const inTime = () => AbortSignal.timeout(120_000)

const api: EditorApi = {
  open: (id) => editing.openPost({ data: { id } }),
  save: (data) => editing.savePost({ data, signal: inTime() }),
  preview: (data) => editing.previewDraft({ data, signal: inTime() }),
  publish: (data) => editing.publishPost({ data, signal: inTime() }),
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
