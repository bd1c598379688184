import { createServerFn } from '@tanstack/react-start'
import { guard } from '#app/posts/guard.ts'
import * as inputs from './inputs.server.ts'

/** Null for a post that is not public, and on a site without comments. */
export const getComments = createServerFn()
  .middleware([guard])
  .validator(inputs.place)
  .handler(async ({ data }) => (await import('./thread.server.ts')).commentPage(data))

export const getMoreComments = createServerFn()
  .middleware([guard])
  .validator(inputs.cursor)
  .handler(async ({ data }) =>
    (await import('./thread.server.ts')).commentBatch(data.slug, data.after),
  )
