import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseEnv } from 'node:util'
import { z } from 'zod'
import { detectEncoding } from '#app/content/encoding.ts'
import { FolioError } from './folio-error.ts'
import { isDependency } from './installation.ts'

export const DEFAULT_POSTS_DIR = isDependency ? 'posts' : 'prisma/posts'

const wholeNumber = (least: number, most: number) =>
  z
    .string()
    .refine(
      (text) => /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most,
      `a whole number from ${least} to ${most}`,
    )
    .transform(Number)

const url = (isRight: (url: URL) => boolean, expected: string) =>
  z.string().refine((text) => URL.canParse(text) && isRight(new URL(text)), expected)

const databaseUrl = url(
  ({ protocol }) => /^postgres(ql)?:$/.test(protocol),
  'a URL such as postgresql://user:password@host:5432/blog, with any @ : / # ? in the password percent-encoded',
).refine(
  (text) => (URL.parse(text)?.searchParams.get('schema') ?? 'public') === 'public',
  'a URL without ?schema=, as Folio keeps its tables in "public"',
)

const variables = z.object({
  DATABASE_URL: databaseUrl.optional(),
  PRIMARY_DATABASE_URL: databaseUrl.optional(),
  DATA_DIR: z.string().default('.data'),
  POSTS_DIR: z.string().default(DEFAULT_POSTS_DIR),
  HOST: z
    .string()
    .regex(/^([\w.-]+|[\da-f.]*:[\da-f.]*:[\da-f:.]*)$/i, 'a host name or IP address, with no port')
    .default('127.0.0.1'),
  PORT: wholeNumber(1, 65_535).default(3000),
  SITE_URL: url(
    ({ protocol, origin, href }) => /^https?:$/.test(protocol) && href === `${origin}/`,
    'an origin such as https://example.com, with no path',
  ).optional(),
  CLIENT_IP_HEADER: z
    .string()
    .regex(/^[\w-]+$/, 'the name of one header, such as X-Forwarded-For')
    .optional(),
  PAGE_CACHE_MB: wholeNumber(0, 65_536).default(64),
  REQUEST_LOG: z.enum(['on', 'off'], '"on" or "off"').default('on'),
  CHROMIUM_PATH: z.string().optional(),
})

export type Settings = ReturnType<typeof readSettings>

/** Reads the environment, then `.env` for what that leaves out. An empty value means the default. */
export function readSettings(environment = { ...readEnvFile(), ...process.env }) {
  const given = Object.entries(environment).map(([name, value]) => [
    name,
    value?.trim() || undefined,
  ])
  const { data, error } = variables.safeParse(Object.fromEntries(given))
  if (error) {
    const [{ path, message }] = error.issues as [z.core.$ZodIssue]
    const name = String(path[0])
    // A URL may hold a password, so it is never repeated.
    const found = name.endsWith('_URL') ? '' : `, not ${JSON.stringify(environment[name])}`
    throw new FolioError(
      `${name} must be ${message}${found}. Change it in the environment or .env.`,
    )
  }
  if (data.PRIMARY_DATABASE_URL && !data.DATABASE_URL) {
    throw new FolioError(
      'PRIMARY_DATABASE_URL needs DATABASE_URL, the replica to read from. With one database, set only DATABASE_URL.',
    )
  }
  return {
    databaseUrl: data.DATABASE_URL,
    primaryDatabaseUrl: data.PRIMARY_DATABASE_URL ?? data.DATABASE_URL,
    dataDir: resolve(data.DATA_DIR),
    postsDir: data.POSTS_DIR,
    host: data.HOST,
    port: data.PORT,
    siteUrl: new URL(data.SITE_URL ?? `http://localhost:${data.PORT}`).origin,
    clientIpHeader: data.CLIENT_IP_HEADER,
    pageCacheBytes: data.PAGE_CACHE_MB * 2 ** 20,
    logsRequests: data.REQUEST_LOG === 'on',
    chromiumPath: data.CHROMIUM_PATH,
  }
}

function readEnvFile(): NodeJS.Dict<string> {
  if (!existsSync('.env')) return {}
  const bytes = readFileSync('.env')
  // PowerShell's `>` writes UTF-16.
  const encoding = detectEncoding(bytes)
  return parseEnv(new TextDecoder(encoding as Bun.Encoding).decode(bytes).replace(/\r\n?/g, '\n'))
}
