// Commands share one embedded server with nobody in charge of it. Each holds a share of the `users`
// lock; whoever finds the server down starts it, and whoever leaves and can then take that lock
// alone stops it. The `turn` lock lets one command at a time do either.

import { accessSync, constants, existsSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { FileLock } from '#app/file-lock.ts'
import { FolioError } from '#app/folio-error.ts'
import { logError } from '#app/log.ts'
import { createCluster, serverPid, setPassword, startServer, stopServer } from './cluster.ts'
import { freePort, isFree, loginUrl, newLogin, readLogin, saveLogin } from './login.ts'

const WATCH_MS = 500
const RETRY_MS = 5000

export type Lease = { url: string; release(): void }

/** Keeps the database in `folder` running until `release`, or until this process exits. */
export async function leaseEmbedded(folder: string): Promise<Lease> {
  const dataDir = openFolder(folder)
  const cluster = join(dataDir, 'postgres')
  const turn = new FileLock(join(dataDir, 'turn.lock'))
  const users = new FileLock(join(dataDir, 'users.lock'))
  let watch: Timer | undefined
  let isReleased = false

  function release() {
    if (isReleased) return
    isReleased = true
    clearTimeout(watch)
    process.off('exit', release)
    using ownTurn = turn
    using ownShare = users
    ownTurn.takeSync()
    ownShare.release()
    if (ownShare.tryTake()) stopServer(cluster)
  }

  async function revive(port: number) {
    let pause = WATCH_MS
    try {
      if (serverPid(cluster) === null && turn.tryTake()) {
        if (serverPid(cluster) === null) await startServer(cluster, port)
      }
    } catch (error) {
      logError(error)
      pause = RETRY_MS
    }
    if (isReleased) return
    turn.release()
    watch = setTimeout(revive, pause, port).unref()
  }

  await turn.take()
  process.on('exit', release)
  try {
    const isAlone = users.tryTake()
    users.release()
    users.share()
    const login = await ensureRunning(dataDir, cluster, isAlone)
    await revive(login.port)
    return { url: loginUrl(login), release }
  } catch (error) {
    release()
    throw error
  }
}

async function ensureRunning(dataDir: string, cluster: string, isAlone: boolean) {
  let login = existsSync(cluster) ? readLogin(dataDir) : null
  if (login && serverPid(cluster) !== null) return login

  if (!login) {
    login = newLogin()
    if (existsSync(cluster)) stopServer(cluster)
    else await createCluster(cluster)
    await setPassword(cluster, login.password)
    saveLogin(dataDir, login)
  }
  // Other commands know the port, so it may move only while there are none.
  if (isAlone && !isFree(login.port)) login = saveLogin(dataDir, { ...login, port: freePort() })
  await startServer(cluster, login.port)
  return login
}

function openFolder(folder: string): string {
  try {
    // The password is in here, so a new folder keeps itself out of any repository around it.
    if (mkdirSync(folder, { recursive: true })) writeFileSync(join(folder, '.gitignore'), '*\n')
    for (const path of [folder, join(folder, 'turn.lock')].filter(existsSync)) {
      accessSync(path, constants.R_OK | constants.W_OK)
    }
    return realpathSync(folder)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw new FolioError(`Cannot use ${folder} (${code}). Set DATA_DIR to a folder that you own.`)
  }
}
