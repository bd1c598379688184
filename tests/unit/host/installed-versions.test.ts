import { expect, test } from 'bun:test'
import { installedVersions } from '#app/host/installed-versions.ts'
import { scratch } from '#tests/support/scratch.ts'

const manifest = (name, version, ...needs) =>
  JSON.stringify({
    name,
    version,
    dependencies: Object.fromEntries(needs.map((need) => [need, '*'])),
  })

test('as a dependency with no lockfile, an update at any depth is noticed', () => {
  using project = scratch({
    'node_modules/folio/package.json': manifest('folio', '1', 'react', '@x/start'),
    'node_modules/react/package.json': manifest('react', '19'),
    'node_modules/@x/start/package.json': manifest('@x/start', '1', 'core'),
    'node_modules/@x/start/node_modules/core/package.json': manifest('core', '2', '@x/start'),
    'node_modules/core/package.json': manifest('core', '1'),
  })
  const versions = () => installedVersions(project.path('node_modules/folio'))
  expect(versions()).toEqual(['@x/start@1', 'core@2', 'folio@1', 'react@19'])
  project.write({ 'node_modules/react/package.json': manifest('react', '20') })
  expect(versions()).toContain('react@20')
})
