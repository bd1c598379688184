import { constants, copyFileSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { counted } from './content/plural.ts'

/** What became of the files. `conflicts` differ from what is there, and were left as they are. */
export type Output = { folder: string; written: number; unchanged: number; conflicts: string[] }

/** The only writer of an import or export. It adds files, replaces none, and follows no symbolic link. */
export class OutputFolder {
  constructor(private readonly output: Output) {
    mkdirSync(output.folder, { recursive: true })
  }

  /** Whether the folder now holds this content. */
  write(path: string, content: string | Uint8Array): boolean {
    return this.add(
      path,
      () => Buffer.from(content),
      (to) => writeFileSync(to, content, { flag: 'wx' }),
    )
  }

  copy(path: string, from: string): boolean {
    return this.add(
      path,
      () => readFileSync(from),
      (to) => copyFileSync(from, to, constants.COPYFILE_EXCL),
    )
  }

  private add(path: string, content: () => Buffer, create: (to: string) => void): boolean {
    const { output } = this
    const steps = path.split('/')
    const to = join(output.folder, path)
    const hasPlace =
      !steps.includes('..') &&
      steps.every((_, depth) => makeFolder(join(output.folder, ...steps.slice(0, depth)), depth))
    const existing = hasPlace ? lstatSync(to, { throwIfNoEntry: false }) : undefined

    if (hasPlace && !existing) {
      create(to)
      output.written++
    } else if (existing?.isFile() && readFileSync(to).equals(content())) {
      output.unchanged++
    } else {
      output.conflicts.push(path)
      return false
    }
    return true
  }
}

/** The folder that was named may itself be a link. */
function makeFolder(folder: string, depth: number): boolean {
  const existing = lstatSync(folder, { throwIfNoEntry: false })
  if (!existing) mkdirSync(folder)
  return depth === 0 || (existing?.isDirectory() ?? true)
}

export function conflictLines(conflicts: string[], remedy: string): string[] {
  if (conflicts.length === 0) return []
  const shown = conflicts.slice(0, 20)
  return [
    `Not overwritten, because what is there differs (${counted(conflicts.length, 'file')}):`,
    ...shown.map((path) => `  ${path}`),
    ...(conflicts.length > shown.length ? [`  and ${conflicts.length - shown.length} more`] : []),
    remedy,
  ]
}
