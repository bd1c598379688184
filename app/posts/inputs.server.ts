// Server functions are open to any caller, so their arguments are checked for shape here. Page
// numbers and cursors stay as the URL spelled them: a bad one is a missing page, not a bad call.

import { z } from 'zod'
import { badParameter } from './refusal.ts'

/** PostgreSQL's text cannot hold a NUL or half a surrogate pair. */
export const text = z.string().transform((value) => value.toWellFormed().replaceAll('\0', '\ufffd'))

function validator<Schema extends z.ZodType>(schema: Schema) {
  return (input: z.input<Schema>): z.output<Schema> => {
    const { data, error } = schema.safeParse(input)
    if (error) throw badParameter(`Invalid ${error.issues[0]?.path.join('.') || 'arguments'}`)
    return data
  }
}

const termKind = z.enum(['tag', 'author'])

const list = z.union([
  z.object({ kind: z.literal('all') }),
  z.object({ kind: termKind, slug: text }),
  z.object({
    kind: z.literal('month'),
    year: z.int().min(1).max(9999),
    month: z.int().min(1).max(12),
  }),
])

const page = z.string().default('1')

export const listPage = validator(z.object({ list, page }))

export const feedBatch = validator(
  z.object({
    list,
    after: z.string().optional(),
    before: z.string().optional(),
    page: z.string().optional(),
  }),
)

export const postPage = validator(z.object({ slug: text }))

export const termPage = validator(
  z.object({
    kind: termKind,
    page,
    order: z.enum(['name', 'count']).default('name'),
  }),
)

export const searchPage = validator(z.object({ q: text, page }))
