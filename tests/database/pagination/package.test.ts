import { afterAll, expect, test } from 'bun:test'
import { mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { packageRoot } from '#app/installation.ts'
import { createDatabase } from '#tests/support/database.ts'
import { runPrisma } from '#tests/support/generated-client.ts'
import { packPagination } from '#tests/support/pack-pagination.ts'
import { scratch } from '#tests/support/scratch.ts'

const shop = (file) => Bun.file(join(packageRoot, 'tests/fixtures/shop', file)).text()

/** A library of the user's, which leaves every type to be inferred. */
const library = (client) => `
  import { PrismaPg } from '@prisma/adapter-pg'
  import pagination, { createPager, createPaginator, PaginatorError } from 'folio-pagination'
  import { arraySource, paginate, PaginatorError as ArrayError } from 'folio-pagination/array'
  import { PrismaClient } from './${client}/client.js'

  export const extension = pagination({ counted: { order: [{ orderBy: { placedAt: 'desc' } }] } })
  export const paginator = createPaginator({ pages: { limit: 3 } })
  export const envelope = paginate([1, 2, 3], { per_page: 2 })
  export const pager = createPager(arraySource([{ id: 1 }], { id: 'asc' }))
  export const connect = (connectionString: string) =>
    new PrismaClient({ adapter: new PrismaPg({ connectionString }) }).$extends(extension)

  type Client = ReturnType<typeof connect>
  export const orders = (prisma: Client) =>
    prisma.order.paginate({ orderBy: { placedAt: 'desc' }, select: { id: true } })
  export const plain = (prisma: Client) => orders(prisma).withPages({ limit: 2 })
  export const onward = (prisma: Client) => orders(prisma).withCursor({ limit: 2, includeTotal: true })
  export const page = (prisma: Client) =>
    orders(prisma).withPages({ page: 2, limit: 2, includePageCount: true, includeCursors: true })

  async function main(prisma: Client) {
    await prisma.$counted.install()
    const [rows, { totalCount }] = await page(prisma)
    const { counted } = await orders(prisma).explain()
    console.log(JSON.stringify([rows, totalCount, counted, await prisma.$counted.verify(), envelope.data, ArrayError === PaginatorError]))
    await prisma.$disconnect()
  }
  main(connect(process.argv[2] as string))`

const generator = (format) => `generator ${format} {
  provider = "prisma-client"
  output = "./${format}/client"
  moduleFormat = "${format}"
  importFileExtension = "js"
}\n`

const project = scratch({
  'schema.prisma': (await shop('schema.prisma')).replace(
    /generator[^}]*}/,
    generator('esm') + generator('cjs'),
  ),
  'esm/package.json': '{ "type": "module" }',
  'cjs/package.json': '{ "type": "commonjs" }',
  'esm/library.ts': library('client'),
  'cjs/library.ts': library('client'),
})
const db = await createDatabase({ migrated: false })
afterAll(async () => {
  project[Symbol.dispose]()
  await db.drop()
})

const installed = project.path('node_modules/folio-pagination')
mkdirSync(installed, { recursive: true })
await Bun.$`tar -xzf ${await packPagination(project.root)} --strip-components=1 -C ${installed}`
for (const name of ['@prisma', '@types']) {
  symlinkSync(join(packageRoot, 'node_modules', name), project.path('node_modules', name))
}
await runPrisma(['generate'], project.root)
await db.query(`${await shop('schema.sql')}
  INSERT INTO orders (shop_id, status, customer) SELECT 1, 'PAID', '' FROM generate_series(1, 7)`)

test('the package is small, and brings no other', async () => {
  const files = readdirSync(installed, { recursive: true }).map((file) =>
    statSync(join(installed, file)),
  )
  const bytes = files.reduce((sum, file) => sum + Math.ceil(file.size / 4096) * 4096, 0)
  expect(bytes).toBeWithin(1, 500_000)
  const manifest = await Bun.file(join(installed, 'package.json')).json()
  expect(Object.keys(manifest).filter((key) => /dependencies/i.test(key))).toEqual([
    'peerDependencies',
  ])
  expect(readdirSync(installed)).toContainValues(['README.md', 'LICENSE'])
})

test.each([
  ['esm', 'nodenext'],
  ['cjs', 'nodenext'],
  ['cjs', 'commonjs'],
])(
  'a library in %s compiles with %s and declarations, and runs under Node',
  async (format, module) => {
    const options = { module, declaration: true, strict: true, skipLibCheck: true, types: ['node'] }
    const config = {
      files: ['library.ts'],
      compilerOptions: { ...options, outDir: 'out', rootDir: '.', preserveSymlinks: true },
    }
    project.write({ [`${format}/tsconfig.json`]: JSON.stringify(config) })
    const run = async (...command) => {
      const { stdout, stderr } = await Bun.$`${command}`.cwd(project.path(format)).quiet().nothrow()
      return `${stdout}${stderr}`
    }
    expect(await run(process.execPath, join(packageRoot, 'node_modules/.bin/tsc'))).toBe('')
    expect(await run('node', 'out/library.js', db.url)).toBe(
      '[[{"id":5},{"id":4}],7,true,[],[1,2],true]\n',
    )
  },
)
