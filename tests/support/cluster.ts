import { join } from 'node:path'
import { type Lease, leaseEmbedded } from '#app/database/embedded/lease.ts'
import { packageRoot } from '#app/installation.ts'

let lease: Promise<Lease> | undefined

/** The server that all tests share. It is never the author's, whatever the settings say. */
export async function testServerUrl() {
  lease ??= leaseEmbedded(join(packageRoot, '.cache/test-data'))
  return (await lease).url
}

export async function leaveTestServer() {
  ;(await lease)?.release()
  lease = undefined
}
