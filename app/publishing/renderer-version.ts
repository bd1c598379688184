import { readFileSync } from 'node:fs'
import { digest } from './digest.ts'

const libraries = [
  'markdown-it',
  'markdown-it-deflist',
  'markdown-it-footnote',
  'sanitize-html',
  'refractor',
  'yaml',
  'smol-toml',
]

let version: string | undefined

/** Changes with the code that turns files into posts, so that nobody has to remember to raise it. */
export function rendererVersion(): string {
  if (version) return version
  const own = ['', 'folder/', 'front-matter/', 'markdown/', 'media/', 'templates/'].flatMap(
    (folder) =>
      [...new Bun.Glob(`${folder}*.ts`).scanSync({ cwd: import.meta.dir, absolute: true })].sort(),
  )
  const shared = ['embed-hosts', 'redirect-path', 'search-words'].map(
    (name) => `../database/${name}.ts`,
  )
  const files = [
    ...own,
    ...[...shared, ...libraries].map((name) => Bun.resolveSync(name, import.meta.dir)),
  ]
  version = digest(files.map((file) => digest(readFileSync(file))).join())
  return version
}
