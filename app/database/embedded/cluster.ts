// The files of the embedded database, and the server that runs on them.

import * as fs from 'node:fs'
import { join } from 'node:path'
import { FolioError } from '#app/folio-error.ts'
import { accountFor, runProgram } from './programs.ts'

const LOG = 'server.log'
const START_ATTEMPTS = 40

export async function createCluster(cluster: string): Promise<void> {
  // Made beside its place and moved in whole, so that an interrupted start leaves no half of one.
  fs.mkdirSync(`${cluster}.new`, { recursive: true })
  const draft = fs.mkdtempSync(`${cluster}.new/`)
  handOver(draft)
  const locale = ['--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8']
  const failure =
    (await runProgram(
      ['initdb', '-U', 'folio', '--auth=reject', '-E', 'UTF8', ...locale],
      draft,
    )) ?? (await runAlone(draft, 'CREATE DATABASE folio'))
  if (failure)
    throw new FolioError(
      `Could not create the database in ${cluster}: ${failure}. Mend that, or set DATABASE_URL.`,
    )

  const rules = ['all', 'replication'].map((use) => `host ${use} all 127.0.0.1/32 scram-sha-256\n`)
  fs.writeFileSync(join(draft, 'pg_hba.conf'), rules.join(''))
  fs.appendFileSync(join(draft, 'postgresql.conf'), 'max_wal_size = 2GB\njit = off\n')
  fs.renameSync(draft, cluster)
  fs.rmSync(`${cluster}.new`, { recursive: true, force: true })
}

export const setPassword = (cluster: string, password: string): Promise<void> =>
  openCluster(cluster, () => runAlone(cluster, `ALTER ROLE folio PASSWORD '${password}'`))

export function startServer(cluster: string, port: number): Promise<void> {
  const options = [
    `-p ${port} -c cluster_name=${nameOf(cluster)}`,
    `-c listen_addresses=127.0.0.1 -c unix_socket_directories=''`,
  ].join(' ')
  return openCluster(cluster, async () => {
    const failure = await runProgram(
      ['pg_ctl', 'start', '-t', '600', '-l', LOG, '-o', options],
      cluster,
    )
    return failure && `${failure}\n${readOrEmpty(join(cluster, LOG))}`
  })
}

/** `open` gives what went wrong, or null. */
async function openCluster(cluster: string, open: () => Promise<string | null>): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    prepare(cluster)
    const failure = await open()
    if (failure === null) return
    // The children of a killed server take a moment to notice, and hold its memory until then.
    if (!failure.includes('is still in use') || attempt === START_ATTEMPTS) {
      const cause = /(?:FATAL|PANIC): +(.*)/.exec(failure)?.[1] ?? failure.trim()
      throw new FolioError(
        `The embedded database did not start: ${cause}. See ${join(cluster, LOG)}.`,
      )
    }
    await Bun.sleep(250)
  }
}

/** Blocks until the server is gone, so that it can run as a process exits. */
export function stopServer(cluster: string): void {
  const pid = serverPid(cluster)
  if (pid === null) return
  process.kill(pid, 'SIGINT')
  while (isServerOf(cluster, pid)) Bun.sleepSync(10)
}

/** Null unless the lock file names a live server of this very cluster: ids get reused. */
export function serverPid(cluster: string): number | null {
  const pid = Number.parseInt(readOrEmpty(join(cluster, 'postmaster.pid')), 10)
  return pid > 0 && isServerOf(cluster, pid) ? pid : null
}

function isServerOf(cluster: string, pid: number): boolean {
  const command =
    process.platform === 'linux'
      ? readOrEmpty(`/proc/${pid}/cmdline`)
      : Bun.spawnSync(['ps', '-ww', '-o', 'command=', '-p', String(pid)]).stdout.toString()
  return command.includes(`cluster_name=${nameOf(cluster)}`)
}

const nameOf = (cluster: string) => `folio-${Bun.hash.xxHash64(cluster).toString(36)}`

/** Clears what a dead server left behind, and mends what copying the folder may have changed. */
function prepare(cluster: string): void {
  fs.rmSync(join(cluster, 'postmaster.pid'), { force: true })
  if (fs.existsSync(join(cluster, LOG)))
    fs.renameSync(join(cluster, LOG), join(cluster, `${LOG}.old`))
  fs.chmodSync(cluster, 0o700)
  handOver(cluster)
}

function handOver(cluster: string): void {
  const account = accountFor(cluster)
  if (!account || fs.statSync(cluster).uid === account.uid) return
  for (const path of [...fs.readdirSync(cluster, { recursive: true, encoding: 'utf8' }), '.']) {
    fs.lchownSync(join(cluster, path), account.uid, account.gid)
  }
}

const runAlone = (cluster: string, statement: string) =>
  runProgram(
    ['postgres', '--single', '-c', 'exit_on_error=on', 'postgres'],
    cluster,
    `${statement}\n`,
  )

function readOrEmpty(path: string): string {
  try {
    return fs.readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}
