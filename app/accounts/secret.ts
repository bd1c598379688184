import { randomBytes } from 'node:crypto'
import type { Client } from '#app/database/client.server.ts'

/** A random value that is made once, and is then the same on every server. */
export async function keptSecret(db: Client, name: string): Promise<string> {
  const value = randomBytes(32).toString('base64url')
  await db.secret.createMany({ data: { name, value }, skipDuplicates: true })
  return (await db.secret.findUniqueOrThrow({ where: { name } })).value
}
