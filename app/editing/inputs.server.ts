import { z } from 'zod'
import { checked } from '#app/accounts/inputs.server.ts'
import { text } from '#app/posts/inputs.server.ts'

const id = z.int32().positive()
const line = z.string().max(10_000).pipe(text)
const names = z.array(line).max(500)
const token = z.string().regex(/^[\w:-]{0,80}$/)

const changes = z
  .object({
    title: line,
    slug: line,
    date: z.iso.datetime().or(z.literal('')),
    tags: names,
    authors: names,
    summary: line,
    cover: line,
    coverAlt: line,
    isPage: z.boolean(),
  })
  .partial()

const draft = z.object({ id: id.nullable(), head: text, body: text, changes })

/** It comes from an address, where nonsense is a missing post and not a bad call. */
export const post = checked(z.object({ id: id.catch(0) }))
export const preview = checked(draft)
export const save = checked(
  draft.extend({ base: token, tabs: z.array(token.min(1)).min(1).max(20), turn: z.int32() }),
)
export const move = checked(z.object({ id, to: z.enum(['draft', 'bin']) }))
export const share = checked(z.object({ id, isShared: z.boolean() }))
export const version = checked(z.object({ id, versionId: id.nullable() }))
export const link = checked(z.object({ secret: line }))
export const list = checked(
  z.object({ status: line, author: line, q: line, after: line, before: line }).partial(),
)
