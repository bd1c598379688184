// `bun run pack:pagination [FOLDER]`: builds `app/pagination` into the tarball of folio-pagination.

import { cpSync, mkdirSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { packageRoot } from '#app/installation.ts'
import folio from '../../package.json'
import { scratch } from './scratch.ts'

const SOURCE = join(packageRoot, 'app/pagination')
const ENTRIES = { index: join(SOURCE, 'index.ts'), array: join(SOURCE, 'array/index.ts') }

const entry = (name) => ({
  import: { types: `./${name}.d.mts`, default: `./${name}.mjs` },
  require: { types: `./${name}.d.ts`, default: `./${name}.js` },
})

const manifest = {
  name: 'folio-pagination',
  version: folio.version,
  description: 'Any page of any Prisma model at the cost of the first, with an exact total',
  keywords: ['prisma', 'prisma-extension', 'pagination', 'cursor', 'postgresql'],
  license: folio.license,
  sideEffects: false,
  exports: {
    '.': entry('index'),
    './array': entry('array'),
    './package.json': './package.json',
  },
  main: './index.js',
  types: './index.d.ts',
  engines: { node: '>=20' },
  peerDependencies: { '@prisma/client': '^6.0.0 || ^7.0.0' },
}

/** Bundled, because on a disk a hundred small files take twice their size. */
async function writeCode(build) {
  const outdir = build.path('package')
  // Bun splits only ESM. CommonJS gets one bundle behind both entries, which so share their classes.
  build.write({
    'index.ts': `export * from '${ENTRIES.index}'; export { default } from '${ENTRIES.index}'`,
    'array.ts': `export * from '${ENTRIES.array}'`,
    'both.ts': `export * as index from './index.ts'; export * as array from './array.ts'`,
  })
  const bundle = (names, options) =>
    Bun.$`${process.execPath} build ${names} --outdir ${outdir} ${options}`.cwd(packageRoot).quiet()
  await bundle(
    [build.path('index.ts'), build.path('array.ts')],
    ['--splitting', '--entry-naming=[name].mjs', '--chunk-naming=shared-[hash].mjs'],
  )
  await bundle(build.path('both.ts'), '--format=cjs')
  for (const name of Object.keys(ENTRIES)) {
    const code = `module.exports = Object.defineProperty({ ...require('./both.js').${name} }, '__esModule', { value: true })\n`
    build.write({ [`package/${name}.js`]: code })
  }
}

/** One set of declarations, which both formats of both entries point to. */
async function writeTypes(build) {
  const compilerOptions = {
    module: 'NodeNext',
    types: [],
    strict: true,
    skipLibCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: SOURCE,
    outDir: 'package/types',
  }
  const index = `export * from './types/index.js'\nexport { pagination as default } from './types/index.js'\n`
  const array = `export * from './types/array/index.js'\n`
  build.write({
    'tsconfig.json': JSON.stringify({ files: Object.values(ENTRIES), compilerOptions }),
    'package/index.d.ts': index,
    'package/index.d.mts': index,
    'package/array.d.ts': array,
    'package/array.d.mts': array,
  })
  await Bun.$`${process.execPath} ${join(packageRoot, 'node_modules/.bin/tsc')} -p ${build.root}`
  // Only the pager itself calls these.
  rmSync(build.path('package/types/counted/sql'), { recursive: true })
}

export async function packPagination(destination) {
  using build = scratch({ 'package/package.json': JSON.stringify(manifest, null, 2) })
  await Promise.all([writeCode(build), writeTypes(build)])
  cpSync(join(SOURCE, 'README.md'), build.path('package/README.md'))
  cpSync(join(packageRoot, 'LICENSE'), build.path('package/LICENSE'))

  const tarball = resolve(destination, `${manifest.name}-${manifest.version}.tgz`)
  mkdirSync(destination, { recursive: true })
  await Bun.$`${process.execPath} pm pack --quiet --filename ${tarball}`
    .cwd(build.path('package'))
    .quiet()
  return tarball
}

if (import.meta.main) console.log(await packPagination(process.argv[2] ?? '.'))
