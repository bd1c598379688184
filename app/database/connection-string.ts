import { accessSync, constants } from 'node:fs'
import { getCACertificates } from 'node:tls'
import type { PoolConfig } from 'pg'
import { FolioError } from '#app/folio-error.ts'

/** pg checks the authority and the name under these too, and says so in a long warning. */
const STRICT_ALIASES = ['prefer', 'require', 'verify-ca']

/** A URL as providers print it for libpq, in pg's terms. No certificate is checked less for it. */
export function readConnectionString(given: string): PoolConfig & { needsBinding: boolean } {
  const url = new URL(given)
  const parameters = url.searchParams
  const mode = parameters.get('sslmode') ?? ''
  if (STRICT_ALIASES.includes(mode) && parameters.get('uselibpqcompat') !== 'true') {
    parameters.set('sslmode', 'verify-full')
  }

  const trustsSystem = parameters.get('sslrootcert') === 'system'
  if (trustsSystem) for (const name of ['sslrootcert', 'sslmode']) parameters.delete(name)
  for (const name of ['sslrootcert', 'sslcert', 'sslkey']) checkFile(name, parameters.get(name))

  const binding = parameters.get('channel_binding') ?? 'disable'
  if (!['disable', 'prefer', 'require'].includes(binding)) {
    throw new FolioError(
      `channel_binding in the database's URL must be require, prefer or disable, not "${binding}".`,
    )
  }
  return {
    connectionString: url.search === new URL(given).search ? given : url.href,
    ...(trustsSystem && { ssl: { ca: [...getCACertificates(), ...getCACertificates('system')] } }),
    enableChannelBinding: binding !== 'disable',
    needsBinding: binding === 'require',
  }
}

function checkFile(name: string, path: string | null): void {
  try {
    if (path) accessSync(path, constants.R_OK)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw new FolioError(
      `Cannot read ${path} (${code}), which ${name} names in the database's URL. Correct the path.`,
    )
  }
}

const remedies: [cause: RegExp, remedy: string][] = [
  [
    /channel binding/,
    'That needs TLS and a SCRAM password all the way: add sslmode=verify-full, or remove channel_binding=require.',
  ],
  [/ALTNAME/, 'Use the host name that its certificate was made for.'],
  [/CERT_(HAS_EXPIRED|NOT_YET_VALID)/, "Renew its certificate, or correct this machine's clock."],
  [
    /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|CERT_(UNTRUSTED|SIGNATURE)/,
    "Its certificate is from an authority that is not trusted here. Save your provider's CA certificate, and add sslrootcert=FILE to the URL.",
  ],
  [/does not support SSL/, 'Turn TLS on there, or remove sslmode from the URL.'],
  [
    /no encryption|SSL (connection is )?required|connection is insecure/i,
    'Add sslmode=verify-full to the URL.',
  ],
]

/** What to do about a connection that failed over TLS, or for the lack of it. */
export const tlsRemedy = ({ code, message }: NodeJS.ErrnoException): string | undefined =>
  remedies.find(([cause]) => cause.test(`${code} ${message}`))?.[1]
