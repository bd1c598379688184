import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { packageRoot } from '#app/installation.ts'

const GROUND = [
  'content/',
  'file-lock.ts',
  'folio-error.ts',
  'installation.ts',
  'log.ts',
  'output-folder.ts',
  'settings.server.ts',
]

const READING = ['posts/', 'pagination/', 'database/', ...GROUND]

/** What each part of `app` may import besides itself. Types may cross anywhere, as they run nothing. */
const mayImport = {
  cli: [
    'host/',
    'seeding/',
    'importing/',
    'exporting/',
    'accounts/',
    'posts/refusal.ts',
    'database/',
    ...GROUND,
  ],
  host: ['posts/refusal.ts', ...GROUND],
  'server.ts': [
    'posts/',
    'comments/',
    'audience/',
    'accounts/',
    'router.tsx',
    'script-mark.server.ts',
    'content/',
  ],
  'router.tsx': ['route-tree.gen.ts', 'ui/', 'script-mark.server.ts'],
  routes: [
    'ui/',
    'posts/',
    'syndication/',
    'accounts/',
    'editing/',
    'comments/',
    'audience/',
    'content/',
  ],
  ui: ['posts/paths.ts', 'pagination/page-window.ts', 'accounts/permissions.ts', 'content/'],
  syndication: ['posts/', 'pagination/', 'content/'],
  audience: ['accounts/', ...READING],
  comments: ['accounts/', 'rendering/comment.ts', 'syndication/xml.ts', ...READING],
  editing: ['accounts/', 'rendering/', 'publishing/', 'exporting/', ...READING],
  accounts: READING,
  posts: READING,
  seeding: ['rendering/', 'publishing/', ...GROUND],
  importing: ['rendering/', ...GROUND],
  exporting: ['rendering/', 'database/', ...GROUND],
  publishing: ['database/', ...GROUND],
  rendering: ['content/', 'folio-error.ts'],
  content: [],
  database: GROUND,
  pagination: [],
  ...Object.fromEntries(GROUND.slice(1).map((file) => [file, GROUND])),
}

/** The imports in one file of `app` that run the wrong way. */
export function wrongImports(file, source) {
  const [part] = file.split('/')
  const allowed = [`${part}/`, ...(mayImport[part] ?? [])]
  return new Bun.Transpiler({ loader: file.endsWith('x') ? 'tsx' : 'ts' })
    .scanImports(source.replace(/^#!.*/, ''))
    .flatMap(({ path }) => {
      if (path.startsWith('#app/')) return path.slice('#app/'.length)
      return path.startsWith('.') || path.startsWith('#') ? join(dirname(file), path) : []
    })
    .filter((target) => target !== '../package.json')
    .filter((target) => !allowed.some((start) => target.startsWith(start)))
    .map((target) => `app/${file} must not import app/${target}`)
}

export function allWrongImports() {
  const app = join(packageRoot, 'app')
  return [...new Bun.Glob('**/*.{ts,tsx}').scanSync(app)]
    .filter((file) => !/generated\/|\.gen\.ts$|\.d\.ts$/.test(file))
    .flatMap((file) => wrongImports(file, readFileSync(join(app, file), 'utf8')))
}
