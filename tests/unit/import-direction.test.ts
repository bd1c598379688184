import { expect, test } from 'bun:test'
import { wrongImports } from '#tests/support/import-direction.ts'

test.each([
  ['ui/entry.tsx', `import '#app/database/prisma.server.ts'`, 1],
  ['pagination/pager.ts', `import '../posts/types.ts'`, 1],
  ['posts/lists.server.ts', `await import('#app/seeding/seed.ts')`, 1],
  [
    'posts/api/posts.server.ts',
    `import '../paths.ts'; import '#app/pagination/index.ts'; import 'zod'`,
    0,
  ],
  ['ui/entry.tsx', `import type { Term } from '#app/posts/types.ts'`, 0],
])('%s: %s', (file, source, faults) => {
  expect(wrongImports(file, source)).toHaveLength(faults)
})
