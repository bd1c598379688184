import { randomBytes, randomInt } from 'node:crypto'
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

export type Login = { port: number; password: string }

const fileIn = (dataDir: string) => join(dataDir, 'login.json')

export const loginUrl = ({ port, password }: Login): string =>
  `postgresql://folio:${password}@127.0.0.1:${port}/folio`

export const newLogin = (): Login => ({
  port: freePort(),
  password: randomBytes(24).toString('base64url'),
})

/** Null when the file is missing or damaged. The cluster is then given a new password. */
export function readLogin(dataDir: string): Login | null {
  if (!existsSync(fileIn(dataDir))) return null
  try {
    const { port, password } = JSON.parse(readFileSync(fileIn(dataDir), 'utf8'))
    return Number.isInteger(port) && typeof password === 'string' ? { port, password } : null
  } catch (error) {
    if (error instanceof SyntaxError) return null
    throw error
  }
}

export function saveLogin(dataDir: string, login: Login): Login {
  const draft = `${fileIn(dataDir)}.new`
  writeFileSync(draft, JSON.stringify(login), { mode: 0o600 })
  renameSync(draft, fileIn(dataDir))
  return login
}

export function isFree(port: number): boolean {
  try {
    Bun.listen({ hostname: '127.0.0.1', port, exclusive: true, socket: { data() {} } }).stop(true)
    return true
  } catch {
    return false
  }
}

/** Below the range that the system hands to outgoing connections, so it stays free in a restart. */
export function freePort(): number {
  const port = randomInt(20_000, 32_000)
  return isFree(port) ? port : freePort()
}
