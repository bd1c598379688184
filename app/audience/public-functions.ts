import { createServerFn } from '@tanstack/react-start'
import { guard } from '#app/posts/guard.ts'
import * as inputs from '#app/posts/inputs.server.ts'

export const getViewCount = createServerFn()
  .middleware([guard])
  .validator(inputs.postPage)
  .handler(async ({ data }) => (await import('./public.server.ts')).viewCount(data.slug))

export const getMostRead = createServerFn()
  .middleware([guard])
  .handler(async () => (await import('./public.server.ts')).mostRead())
