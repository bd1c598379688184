import { constants, copyFileSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { ImportReport } from './report.ts'

/** The only writer of an import. It adds files, replaces none, and follows no symbolic link. */
export class OutputFolder {
  constructor(private readonly report: ImportReport) {
    mkdirSync(report.folder, { recursive: true })
  }

  /** Whether the folder now holds this text. A path is `name` or `bundle/name`. */
  write(path: string, text: string): boolean {
    return this.add(
      path,
      () => Buffer.from(text),
      (to) => writeFileSync(to, text, { flag: 'wx' }),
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
    const { report } = this
    const to = join(report.folder, path)
    const hasPlace = dirname(path) === '.' || makeBundle(dirname(to))
    const existing = hasPlace ? lstatSync(to, { throwIfNoEntry: false }) : undefined

    if (hasPlace && !existing) {
      create(to)
      report.written++
    } else if (existing?.isFile() && readFileSync(to).equals(content())) {
      report.unchanged++
    } else {
      report.conflicts.push(path)
      return false
    }
    return true
  }
}

function makeBundle(folder: string): boolean {
  const existing = lstatSync(folder, { throwIfNoEntry: false })
  if (!existing) mkdirSync(folder)
  return existing?.isDirectory() ?? true
}
