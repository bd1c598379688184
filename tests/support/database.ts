import { Pool } from 'pg'
import { createClient } from '#app/database/client.server.ts'
import { migrate, migrations } from '#app/database/migrate.ts'
import { poolConfig } from '#app/database/pool-config.ts'
import { testServerUrl } from './cluster.ts'

const TEMPLATE = `template_${Bun.hash(JSON.stringify(migrations)).toString(36)}`

export const openPool = (url) => new Pool(poolConfig(url)).on('error', () => {})

const urlOf = async (name) => (await testServerUrl()).replace(/[^/]+$/, name)

async function withConnection(name, work) {
  const pool = new Pool({ connectionString: await urlOf(name), max: 1 }).on('error', () => {})
  try {
    return await work(pool)
  } finally {
    await pool.end()
  }
}

async function ensureTemplate(admin) {
  await admin.query('SELECT pg_advisory_lock(1)')
  const known = await admin.query('SELECT FROM pg_database WHERE datname = $1', [TEMPLATE])
  if (known.rowCount === 0) {
    await admin.query('DROP DATABASE IF EXISTS next_template')
    await admin.query('CREATE DATABASE next_template')
    await withConnection('next_template', migrate)
    await admin.query(`ALTER DATABASE next_template RENAME TO ${TEMPLATE}`)
  }
  await admin.query('SELECT pg_advisory_unlock(1)')
}

/** A database of the test's own, with Folio's tables unless `migrated` is false. */
export async function createDatabase({ migrated = true } = {}) {
  const name = `test_${crypto.randomUUID().replaceAll('-', '')}`
  await withConnection('folio', async (admin) => {
    if (migrated) await ensureTemplate(admin)
    await admin.query(`CREATE DATABASE ${name} TEMPLATE ${migrated ? TEMPLATE : 'template0'}`)
    await admin.query(`ALTER DATABASE ${name} SET synchronous_commit = off`)
  })
  const url = await urlOf(name)
  const prisma = createClient(url)
  const pool = openPool(url)
  return {
    url,
    prisma,
    query: async (sql, values?) => (await pool.query(sql, values)).rows,
    async drop() {
      await Promise.all([prisma.$disconnect(), pool.end()])
      await withConnection('folio', (admin) => admin.query(`DROP DATABASE ${name} (FORCE)`))
    },
  }
}
