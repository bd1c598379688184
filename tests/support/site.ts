import { createDatabase } from './database.ts'
import { runFolio, serve } from './folio.ts'

/** The production build as a real process, on a database of its own. With no `folder` it is empty. */
export async function startSite({ folder = null, demo = undefined, env = {} } = {}) {
  const db = await createDatabase()
  const seed = (folder, ...flags) => runFolio(['seed', folder, ...flags], { DATABASE_URL: db.url })

  if (folder === null) {
    await db.query(`INSERT INTO sites VALUES (1, 'Folio', '', NULL, 'en', 'UTC', 10, '[]')`)
  } else {
    const { exitCode, output } = await seed(
      folder,
      ...(demo === undefined ? [] : [`--demo=${demo}`]),
    )
    if (exitCode !== 0) throw new Error(`The seed failed:\n${output}`)
  }
  const server = await serve({ DATABASE_URL: db.url, ...env })
  return {
    url: server.url,
    server,
    db,
    seed,
    async stop() {
      await server.stop()
      await db.drop()
    },
  }
}
