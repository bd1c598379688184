import type { Client } from '#app/database/client.server.ts'
import { Prisma } from '#app/database/generated/client.ts'

export const { sql } = Prisma
export type Sql = Prisma.Sql

/**
 * The value of one JSON expression. However much it gathers, it is one statement, and so one round
 * trip and one snapshot.
 */
export const ask = async <Answer>(prisma: Client, json: Sql): Promise<Answer> =>
  JSON.parse(await askForText(prisma, json))

export async function askForText(prisma: Client, json: Sql): Promise<string> {
  const [{ answer }] = await prisma.$queryRaw<[{ answer: string | null }]>(
    sql`SELECT (${json})::text AS answer`,
  )
  return answer ?? 'null'
}

/** Times are sent as numbers, because PostgreSQL and JavaScript write the earliest years differently. */
export const seconds = (date: Date | undefined) => date && date.getTime() / 1000

export const instant = (date: Date | undefined): Sql =>
  date ? sql`to_timestamp(${seconds(date)})::timestamptz(3)` : sql`NULL`
