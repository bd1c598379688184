import { createServerFn } from '@tanstack/react-start'
import { guard } from '#app/posts/guard.ts'
import * as inputs from './inputs.server.ts'

export const getSettings = createServerFn()
  .middleware([guard])
  .handler(async () => (await import('./open.server.ts')).openSettings())

/** Gives what the seed would warn of. */
export const saveSettings = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.change)
  .handler(async ({ data }) => (await import('./save.server.ts')).saveSettings(data))

export const settleSettings = createServerFn({ method: 'POST' })
  .middleware([guard])
  .handler(async () => (await import('./save.server.ts')).settleConflicts())
