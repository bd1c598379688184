import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { digest } from '#app/content/digest.ts'
import { packageRoot } from '#app/installation.ts'

const sources = ['content/*.ts', 'rendering/**/*.ts', 'seeding/**/*.ts']
const libraries = [
  'markdown-it',
  'markdown-it-abbr',
  'markdown-it-deflist',
  'markdown-it-footnote',
  'markdown-it-cjk-friendly',
  'gemoji',
  'temml',
  'sanitize-html',
  'refractor',
  'yaml',
  'smol-toml',
]

let version: string | undefined

/** Changes with the code that turns files into posts, so that nobody has to remember to raise it. */
export function rendererVersion(): string {
  if (version) return version
  const cwd = join(packageRoot, 'app')
  const files = [
    ...sources.flatMap((glob) => [...new Bun.Glob(glob).scanSync({ cwd, absolute: true })].sort()),
    ...libraries.map((name) => Bun.resolveSync(name, import.meta.dir)),
  ]
  version = digest(files.map((file) => digest(readFileSync(file))).join())
  return version
}
