// The file in which a post's comments travel. See docs/comments.md.

import { z } from 'zod'
import { commenterName, commentText, websiteOf } from './comment.ts'
import { FileFault } from './file-fault.ts'

/** `hello.md` has its comments in `hello.md.comments.json`. */
export const commentsSuffix = '.comments.json'

export const largestCommentsFile = 2 ** 28

const key = z.union([z.string().regex(/^[^\p{Cc}\p{Cs}]{1,200}$/u), z.int().transform(String)], {
  error: 'Expected a short text or a whole number',
})

/** A time must name its offset. PostgreSQL has no year 0. */
function instantOf(typed: string): string | undefined {
  try {
    const instant = new Date(Temporal.Instant.from(typed.trim()).epochMilliseconds)
    return instant.getUTCFullYear() > 0 ? instant.toISOString() : undefined
  } catch {
    return undefined
  }
}

const entry = z
  .object({
    id: key,
    replyTo: key.optional(),
    date: z
      .string()
      .transform(instantOf)
      .pipe(z.iso.datetime('Expected a time such as 2024-03-01T09:30:00Z')),
    name: z.string().transform(commenterName).optional(),
    website: z
      .string()
      .transform(websiteOf)
      .pipe(z.string('Expected the address of a website'))
      .optional(),
    byAuthor: z.boolean().optional(),
    status: z.enum(['approved', 'waiting', 'deleted']).optional(),
    text: z.string().transform(commentText).optional(),
  })
  .refine(({ name, text, status }) => status === 'deleted' || (name && text), {
    error: 'Expected a name and a text',
  })

export type FiledComment = z.output<typeof entry>

export function readCommentsFile(text: string): FiledComment[] {
  const { data: comments, error } = z.array(entry).safeParse(parseJson(text))
  if (error) {
    const [{ path, message }] = error.issues as [z.core.$ZodIssue]
    const [index, field] = path
    if (typeof index !== 'number') throw new FileFault('It should be a list of comments.')
    throw new FileFault(`Comment ${index + 1}${field ? `, ${String(field)}` : ''}: ${message}.`)
  }
  const [twice] = [...Map.groupBy(comments, ({ id }) => id)].filter(([, same]) => same.length > 1)
  if (twice) throw new FileFault(`Two comments have the id ${JSON.stringify(twice[0])}.`)
  return comments
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    throw new FileFault(`It is not JSON (${(error as Error).message}).`)
  }
}

export const commentsFileText = (comments: FiledComment[]): string =>
  `${JSON.stringify(comments, null, 2)}\n`

/** The id at the head of each chain of replies. A chain that runs in a circle is cut where it closes. */
export function threadsOf(comments: Pick<FiledComment, 'id' | 'replyTo'>[]): Map<string, string> {
  const parents = new Map(comments.map(({ id, replyTo }) => [id, replyTo]))
  const heads = new Map<string, string>()
  for (const { id } of comments) {
    const chain = new Set<string>()
    let at = id
    while (!heads.has(at) && !chain.has(at)) {
      chain.add(at)
      const parent = parents.get(at)
      if (parent !== undefined && parents.has(parent)) at = parent
    }
    for (const link of chain) heads.set(link, heads.get(at) ?? at)
  }
  return heads
}
