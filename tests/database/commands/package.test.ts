import { expect, test } from 'bun:test'
import { readdirSync } from 'node:fs'
import { launch, serve } from '#tests/support/folio.ts'
import { installCopy } from '#tests/support/installed.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'

test('the tarball holds no tests or data, and serves a blog as a dependency', async () => {
  using project = scratch({
    'posts/mine.md': markdown({ title: 'Mine', date: '2024-01-01' }),
    'use.ts': `import { pageWindow } from 'folio-blog/pagination'
      import { paginate } from 'folio-blog/pagination/array'
      console.log(pageWindow({ page: 1, pageCount: 2 }).join(), paginate([1, 2, 3]).meta.total)`,
  })
  const installed = project.path('node_modules/folio-blog')
  await installCopy(installed, project.path('node_modules'))
  const files = readdirSync(installed, { recursive: true })
  expect(files.filter((file) => /^(tests|prisma\/posts|\.)|generated\//.test(file))).toEqual([])

  const folio = [process.execPath, `${installed}/app/cli/folio.ts`]
  const place = { cwd: project.root }
  const env = { DATA_DIR: '' }
  expect(await launch([...folio, 'seed', './posts'], { ...place, env }).finished).toMatchObject({
    exitCode: 0,
  })
  const server = await serve(env, [...folio, 'serve'], place)
  const page = await fetch(`${server.url}/pages/1`)
    .then((response) => response.text())
    .finally(server.stop)
  expect(page).toContain('/posts/mine')
  expect(await launch([process.execPath, 'use.ts'], place).finished).toEqual({
    exitCode: 0,
    output: '1,2 3\n',
  })
})
