import { z } from 'zod'
import { checked } from '#app/accounts/inputs.server.ts'
import { text } from '#app/posts/inputs.server.ts'

const id = z.int32()
const status = z.enum(['waiting', 'approved', 'deleted', 'blocked'])
const spelled = z.string().optional()

export const place = checked(z.object({ slug: text, page: spelled, comment: spelled }))
export const cursor = checked(z.object({ slug: text, after: z.string() }))
export const queue = checked(
  z.object({ status: spelled.pipe(status.catch('waiting')), page: spelled }),
)
export const verdicts = checked(z.array(z.object({ id, status })).max(5000))
export const reply = checked(z.object({ id, comment: z.string() }))
