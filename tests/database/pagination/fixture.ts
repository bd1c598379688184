import { afterAll } from 'bun:test'
import { join } from 'node:path'
import { PrismaPg } from '@prisma/adapter-pg'
import { packageRoot } from '#app/installation.ts'
import { pagination } from '#app/pagination/index.ts'
import { createDatabase, openPool } from '#tests/support/database.ts'
import { generatedClient } from '#tests/support/generated-client.ts'

export const tablesSql = await Bun.file(
  join(packageRoot, 'tests/fixtures/pagination/schema.sql'),
).text()

/** The fixture's tables in a fresh database, which is dropped when the file's tests end. */
export async function openFixture() {
  const { PrismaClient } = await generatedClient('pagination')
  const database = await createDatabase({ migrated: false })
  const { query } = database
  await query(tablesSql)

  const pool = openPool(database.url)
  afterAll(async () => {
    await pool.end()
    await database.drop()
  })

  const connect = ({ schema, ...options } = {}) =>
    new PrismaClient({ adapter: new PrismaPg(pool, { schema }), ...options })
  const client = connect({ log: [{ level: 'query', emit: 'event' }] })
  let log = null
  client.$on('query', (event) => log?.push(event))

  return {
    url: database.url,
    query,
    connect,
    /** A connection of its own, for a transaction that spans statements. */
    async session() {
      const connection = await pool.connect()
      return Object.assign(connection, { [Symbol.dispose]: () => connection.release(true) })
    },
    client,
    prisma: client.$extends(pagination()),
    /** The statements that `work` sends through `client` or `prisma`. */
    async statementsOf(work) {
      const statements = []
      log = statements
      await work()
      log = null
      return statements
    },
    /** Leaves items 1 to `count` alone in the table. `columns` are SQL expressions of their `n`. */
    async fill(count, columns = {}) {
      const all = { id: 'n', slug: `'item-' || n`, ...columns }
      await query(`DELETE FROM items; INSERT INTO items (${Object.keys(all)})
        SELECT ${Object.values(all)} FROM generate_series(1, ${count}) n`)
    },
    idsBy: async (order) => (await query(`SELECT id FROM items ORDER BY ${order}`)).map(idOf),
  }
}

export const idOf = (row) => row.id
