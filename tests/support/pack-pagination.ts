// `bun run pack:pagination [FOLDER]`: builds `app/pagination` into the tarball of folio-pagination.

import { cpSync, mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { packageRoot } from '#app/installation.ts'
import folio from '../../package.json'
import { scratch } from './scratch.ts'

const SOURCE = join(packageRoot, 'app/pagination')
const FORMATS = { esm: 'module', cjs: 'commonjs' }

const entry = (path) => ({
  import: { types: `./esm/${path}.d.ts`, default: `./esm/${path}.js` },
  require: { types: `./cjs/${path}.d.ts`, default: `./cjs/${path}.js` },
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
    './array': entry('array/index'),
    './package.json': './package.json',
  },
  // These three are for tools that do not read `exports`.
  main: './cjs/index.js',
  types: './cjs/index.d.ts',
  typesVersions: { '*': { array: ['./cjs/array/index.d.ts'] } },
  engines: { node: '>=20' },
  peerDependencies: { '@prisma/client': '^6.0.0 || ^7.0.0' },
}

const compilerOptions = (format) => ({
  module: format === 'esm' ? 'ES2022' : 'CommonJS',
  moduleResolution: 'Bundler',
  target: 'ES2022',
  lib: ['ES2022', 'DOM'],
  types: [],
  strict: true,
  skipLibCheck: true,
  declaration: true,
  rootDir: SOURCE,
  outDir: `package/${format}`,
})

export async function packPagination(destination) {
  using build = scratch({ 'package/package.json': JSON.stringify(manifest, null, 2) })
  const files = ['index.ts', 'array/index.ts'].map((file) => join(SOURCE, file))
  for (const [format, type] of Object.entries(FORMATS)) {
    build.write({
      'tsconfig.json': JSON.stringify({ files, compilerOptions: compilerOptions(format) }),
      [`package/${format}/package.json`]: JSON.stringify({ type, sideEffects: false }),
    })
    const tsc = join(packageRoot, 'node_modules/.bin/tsc')
    await Bun.$`${process.execPath} ${tsc} -p ${build.path('tsconfig.json')}`
  }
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
