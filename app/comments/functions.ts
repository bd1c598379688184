import { createServerFn } from '@tanstack/react-start'
import { guard } from '#app/posts/guard.ts'
import * as inputs from './inputs.server.ts'

export const getCommentQueue = createServerFn()
  .middleware([guard])
  .validator(inputs.queue)
  .handler(async ({ data }) => (await import('./queue.server.ts')).queue(data))

/** Gives the verdicts that would undo it. */
export const moderateComments = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.verdicts)
  .handler(async ({ data }) => (await import('./moderate.server.ts')).moderate(data))

export const replyToComment = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.reply)
  .handler(async ({ data }) => (await import('./moderate.server.ts')).reply(data))

export const renewCommentFeed = createServerFn({ method: 'POST' })
  .middleware([guard])
  .handler(async () => (await import('./feed.server.ts')).renewFeed())
