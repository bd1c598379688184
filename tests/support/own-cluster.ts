import { appendFileSync, cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  createCluster,
  serverPid,
  setPassword,
  startServer,
  stopServer,
} from '#app/database/embedded/cluster.ts'
import { freePort, loginUrl, newLogin } from '#app/database/embedded/login.ts'

/** A PostgreSQL server that one test may stop, start and copy. */
export async function ownCluster(folder) {
  const login = newLogin()
  await createCluster(folder)
  await setPassword(folder, login.password)
  return started(folder, login)
}

async function started(folder, login) {
  const cluster = {
    ...login,
    url: loginUrl(login),
    pid: () => serverPid(folder),
    start: () => startServer(folder, login.port),
    stop: () => stopServer(folder),
    [Symbol.dispose]: () => stopServer(folder),

    /** A streaming replica, from a cold copy: the embedded PostgreSQL has no `pg_basebackup`. */
    async replicate(copy) {
      cluster.stop()
      cpSync(folder, copy, { recursive: true })
      await cluster.start()
      writeFileSync(join(copy, 'standby.signal'), '')
      appendFileSync(join(copy, 'postgresql.conf'), `primary_conninfo = '${cluster.url}'\n`)
      return started(copy, { ...login, port: freePort() })
    },
  }
  await cluster.start()
  return cluster
}
