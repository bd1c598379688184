// What Folio's rates are compared with, each in a process of its own.

import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { packageRoot } from '#app/installation.ts'
import { serve } from '#tests/support/folio.ts'
import { scratch } from '#tests/support/scratch.ts'

const listen = (setUp) => `${setUp}
  Bun.serve({ hostname: '127.0.0.1', port: process.env.PORT, development: false, fetch })
  console.log('Folio is comparing')`

const start = (folder) =>
  serve({ NODE_ENV: 'production' }, [process.execPath, 'listen.ts'], { cwd: folder.root })

/** `Bun.serve` with nothing to do but send these bytes. */
export async function bareBun(bytes) {
  using folder = scratch({
    'page.br': bytes,
    'listen.ts': listen(`const bytes = await Bun.file('page.br').bytes()
      const headers = { 'content-type': 'text/html', 'content-encoding': 'br' }
      const fetch = () => new Response(bytes, { headers })`),
  })
  return await start(folder)
}

/** The smallest Start app: one heading, no loader, no database, bundled into one file. */
export async function bareStart() {
  using folder = scratch({
    'package.json': '{ "type": "module" }',
    'vite.config.ts': `import { tanstackStart } from '@tanstack/react-start/plugin/vite'
      import react from '@vitejs/plugin-react'
      export default {
        plugins: [tanstackStart(), react()],
        ssr: { noExternal: true },
        environments: { ssr: { build: { rolldownOptions: { output: { codeSplitting: false } } } } },
      }`,
    'src/router.tsx': `import { createRouter } from '@tanstack/react-router'
      import { routeTree } from './routeTree.gen'
      export const getRouter = () => createRouter({ routeTree })`,
    'src/routes/__root.tsx': `import { createRootRoute, HeadContent, Outlet, Scripts } from '@tanstack/react-router'
      export const Route = createRootRoute({
        component: () => <html><head><HeadContent /></head><body><Outlet /><Scripts /></body></html>,
      })`,
    'src/routes/index.tsx': `import { createFileRoute } from '@tanstack/react-router'
      export const Route = createFileRoute('/')({ component: () => <h1>Bare</h1> })`,
    'listen.ts': listen(`import app from './dist/server/server.js'
      const fetch = (request) => app.fetch(request)`),
  })
  symlinkSync(join(packageRoot, 'node_modules'), folder.path('node_modules'))
  await Bun.$`${process.execPath} node_modules/vite/bin/vite.js build`.cwd(folder.root).quiet()
  return await start(folder)
}
