import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { surveyBlog } from '#app/seeding/folder/blog.ts'
import { Folder } from '#app/seeding/folder/folder.ts'
import { readCandidates } from '#app/seeding/plan/candidates.ts'
import { scratch } from '#tests/support/scratch.ts'

/** Writes files by their paths. `null` removes one. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name)
    mkdirSync(dirname(path), { recursive: true })
    if (content === null) rmSync(path, { recursive: true })
    else writeFileSync(path, content)
  }
}

/** A folder with a space in its name, inside a `parent` that stands for the rest of the disk. */
export function temporaryFolder(files = {}) {
  const parent = scratch()
  const path = parent.path('my posts')
  mkdirSync(path)
  writeFiles(path, files)
  return { path, parent: parent.root, [Symbol.dispose]: parent[Symbol.dispose] }
}

export const post = (frontMatter = '', body = 'Some text.') => `---\n${frontMatter}\n---\n${body}\n`

export const dated = (title, more = '', body = undefined) =>
  post(`title: ${title}\ndate: 2020-01-01\n${more}`, body)

/** What the seed makes of some files before it meets the database. */
export function readFolder(files) {
  using folder = temporaryFolder(files)
  const blog = surveyBlog(new Folder(folder.path))
  const { candidates, skipped, faults } = readCandidates(blog, [], () => {})
  const facts = Object.fromEntries(candidates.map(({ file, facts }) => [file.path, facts]))
  return { blog, facts, sources: Object.keys(facts).sort(), skipped, faults, candidates }
}

/** One file's facts and body, or its fault thrown. */
export function readOne(content, name = 'post.md', others = {}) {
  const { candidates, faults } = readFolder({ [name]: content, ...others })
  for (const fault of faults.values()) throw fault
  return { ...candidates[0].facts, ...candidates[0].read.manuscript }
}

export function faultOf(content) {
  const { line, message } = readFolder({ 'post.md': content }).faults.get('post.md')
  return `${line}: ${message}`
}
