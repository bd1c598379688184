import { createHash } from 'node:crypto'
import { tanstackStart } from '@tanstack/react-start/plugin/vite'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'

/** A server function is public, and so cached and the same for everyone, only in these files. */
const PUBLIC_FUNCTIONS = /^app\/(posts\/functions|.+\/public-functions)\.ts$/

export default defineConfig(({ command }) => ({
  plugins: [
    tanstackStart({
      srcDirectory: 'app',
      router: {
        generatedRouteTree: 'route-tree.gen.ts',
        codeSplittingOptions: {
          // The readers' views together are a few kilobytes: less than fetching them apart would cost.
          defaultBehavior: [],
          splitBehavior: ({ routeId }) =>
            /^\/admin(?![a-z])/.test(routeId)
              ? [['loader', 'component', 'pendingComponent', 'errorComponent', 'notFoundComponent']]
              : undefined,
        },
      },
      serverFns: {
        generateFunctionId: ({ filename, functionName }) => {
          const lane = PUBLIC_FUNCTIONS.test(filename) ? 'public' : 'private'
          const file = createHash('sha256').update(filename).digest('hex').slice(0, 8)
          return `${lane}_${functionName.replace('_createServerFn_handler', '')}_${file}`
        },
      },
      importProtection: {
        behavior: 'error',
        client: {
          specifiers: [/^@prisma\//, 'pg', 'zod', /^bun(:|$)/],
          files: [
            '**/*.server.*',
            'app/{cli,database,host,importing,publishing,rendering,seeding,syndication}/**',
            /app\/pagination\/(?!page-window|options|paginator-error)/,
          ],
        },
      },
    }),
    react(),
  ],
  ssr:
    command === 'build'
      ? { noExternal: true, external: ['pg', '@prisma/client', '@takumi-rs/core'] }
      : {},
  build: {
    outDir: process.env.FOLIO_BUILD_OUTPUT ?? '.output/manual',
    assetsInlineLimit: 0,
    reportCompressedSize: false,
  },
  server: {
    // The rest of the checkout holds the database and its password.
    fs: { allow: ['app', 'public', 'node_modules'] },
    watch: { ignored: ['**/.{cache,data,output}/**'] },
  },
}))
