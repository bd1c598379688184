import { tanstackStart } from '@tanstack/react-start/plugin/vite'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'

export default defineConfig(({ command }) => ({
  plugins: [
    tanstackStart({
      srcDirectory: 'app',
      router: {
        generatedRouteTree: 'route-tree.gen.ts',
        // All the views together are a few kilobytes: less than fetching them apart would cost.
        codeSplittingOptions: { defaultBehavior: [] },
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
  // A running server holds its whole bundle in memory, so a newer build can replace it on disk.
  environments: { ssr: { build: { rolldownOptions: { output: { codeSplitting: false } } } } },
  ssr: command === 'build' ? { noExternal: true, external: ['pg', '@prisma/client'] } : {},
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
