import { Prisma } from '#app/database/generated/client.ts'
import { primary } from '#app/database/primary.server.ts'
import type { PageSource } from '#app/pagination/index.ts'
import { instant, type Sql, sql } from '#app/posts/ask.server.ts'

export type Place = { id: number; at: Date }

/**
 * Several queries for `(id, at)` as one list, newest first. Each is cut to a page by its own index
 * before they are merged, so that a page costs the same however long they are.
 */
export function mergedSource(parts: Sql[]): PageSource<Place> {
  function take(where: Sql, order: Sql, most: number | null) {
    const cut = sql`ORDER BY at ${order}, id ${order} LIMIT ${most}::int`
    const heads = parts.map((part) => sql`(SELECT * FROM (${part}) AS part WHERE ${where} ${cut})`)
    return primary.$queryRaw<Place[]>`
      SELECT id, at FROM (${Prisma.join(heads, ' UNION ALL ')}) AS merged ${cut}`
  }

  async function count(): Promise<number> {
    const [{ total }] = await primary.$queryRaw<[{ total: number }]>`
      SELECT count(*)::int AS total FROM (${Prisma.join(parts, ' UNION ALL ')}) AS merged`
    return total
  }

  return {
    order: 'admin',
    keyOf: ({ at, id }) => [at, id],
    accepts: ([at, id, ...rest]) =>
      at instanceof Date && Number.isSafeInteger(id) && rest.length === 0,

    async slice({ offset, limit, withTotal }) {
      const found = await take(sql`true`, sql`DESC`, limit && offset + limit + 1)
      const end = offset + (limit ?? found.length)
      return {
        rows: found.slice(offset, end),
        hasBefore: offset > 0 && found.length > 0,
        hasAfter: found.length > end,
        total: withTotal ? await count() : null,
      }
    },

    async seek({ direction, from, limit, withTotal }) {
      const isForward = direction === 'forward'
      const [on, back] = isForward ? [sql`DESC`, sql`ASC`] : [sql`ASC`, sql`DESC`]
      const [beyond, behind] = isForward ? [sql`<`, sql`>=`] : [sql`>`, sql`<=`]
      const key = from && sql`(${instant(from[0] as Date)}, ${from[1]}::bigint)`
      const [found, passed] = await Promise.all([
        take(key ? sql`(at, id) ${beyond} ${key}` : sql`true`, on, limit && limit + 1),
        key ? take(sql`(at, id) ${behind} ${key}`, back, 1) : [],
      ])
      const rows = found.slice(0, limit ?? undefined)
      const [hasMore, hasPassed] = [found.length > rows.length, passed.length > 0]
      return {
        rows: isForward ? rows : rows.reverse(),
        hasBefore: isForward ? hasPassed : hasMore,
        hasAfter: isForward ? hasMore : hasPassed,
        total: withTotal ? await count() : null,
      }
    },
  }
}
