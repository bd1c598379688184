import { freePort, loginUrl } from '#app/database/embedded/login.ts'
import { launch } from './folio.ts'

const pgbouncer = Bun.which('pgbouncer', { PATH: `${process.env.PATH}:/usr/sbin` })

/** With REQUIRE_PGBOUNCER set, a test that needs it fails rather than being skipped. */
export const hasPgBouncer = Boolean(pgbouncer || process.env.REQUIRE_PGBOUNCER)
if (!hasPgBouncer) console.warn('PgBouncer is not installed, so the tests of pooling are skipped.')

export async function startPgBouncer(folder, { port: serverPort, password }) {
  const port = freePort()
  folder.write({
    'users.txt': `"folio" "${password}"\n`,
    'pgbouncer.ini': `[databases]
folio = host=127.0.0.1 port=${serverPort}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = ${folder.path('users.txt')}
pool_mode = transaction
default_pool_size = 2
`,
  })
  const asUser = process.getuid() === 0 ? ['-u', 'nobody'] : []
  const pooler = launch([pgbouncer, ...asUser, folder.path('pgbouncer.ini')], { cwd: folder.root })
  await pooler.printed(/process up/)
  return { url: loginUrl({ port, password }), [Symbol.asyncDispose]: () => pooler.stop('SIGKILL') }
}
