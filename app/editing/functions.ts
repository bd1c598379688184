import { createServerFn } from '@tanstack/react-start'
import { guard } from '#app/posts/guard.ts'
import * as inputs from './inputs.server.ts'

export const listPosts = createServerFn()
  .middleware([guard])
  .validator(inputs.list)
  .handler(async ({ data }) => (await import('./list.server.ts')).listPosts(data))

export const blankPost = createServerFn()
  .middleware([guard])
  .handler(async () => (await import('./open.server.ts')).blankPost())

export const openPost = createServerFn()
  .middleware([guard])
  .validator(inputs.post)
  .handler(async ({ data }) => (await import('./open.server.ts')).openPost(data.id))

export const savePost = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.save)
  .handler(async ({ data }) => (await import('./working-copy.server.ts')).savePost(data))

export const previewDraft = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.preview)
  .handler(async ({ data }) => (await import('./preview.server.ts')).previewDraft(data))

export const publishPost = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.save)
  .handler(async ({ data }) => (await import('./publish.server.ts')).publishPost(data))

export const takeOverPost = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.post)
  .handler(async ({ data }) => (await import('./standing.server.ts')).takeOver(data.id))

export const movePost = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.move)
  .handler(async ({ data }) => (await import('./standing.server.ts')).movePost(data))

export const deletePost = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.post)
  .handler(async ({ data }) => (await import('./standing.server.ts')).deletePost(data.id))

export const sharePost = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.share)
  .handler(async ({ data }) => (await import('./preview.server.ts')).sharePost(data))

/** Null for a secret that was revoked, or never was one. */
export const getSharedPreview = createServerFn()
  .middleware([guard])
  .validator(inputs.link)
  .handler(async ({ data }) => (await import('./preview.server.ts')).sharedPreview(data.secret))

export const listVersions = createServerFn()
  .middleware([guard])
  .validator(inputs.post)
  .handler(async ({ data }) => (await import('./versions.server.ts')).versionsOf(data.id))

export const compareVersion = createServerFn()
  .middleware([guard])
  .validator(inputs.version)
  .handler(async ({ data }) => (await import('./versions.server.ts')).compareVersion(data))

export const restoreVersion = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.version)
  .handler(async ({ data }) => (await import('./versions.server.ts')).restoreVersion(data))

export const settleConflict = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.version)
  .handler(async ({ data }) => (await import('./versions.server.ts')).settleConflict(data))
