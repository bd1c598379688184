import { z } from 'zod'
import { checked } from '#app/accounts/inputs.server.ts'
import { text } from '#app/posts/inputs.server.ts'

const line = z.string().max(2000).pipe(text)

const fields = z.object({
  title: line,
  description: line,
  author: line,
  language: line,
  timezone: line,
  accent: line,
  logo: line,
  icon: line,
  font: line,
  views: line,
  comments: z.boolean(),
})

export const change = checked(
  z.object({ basedOn: z.string(), text: text.optional(), fields: fields.partial().optional() }),
)
