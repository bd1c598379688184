import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { logError } from '#app/log.ts'

type Copy = { path: string; size: number; written: Promise<boolean>; isWhole: boolean }

/**
 * Copies of large files in the temporary folder. Bun sends a stream without its length, which
 * players and podcast clients need, and a file with it. The least recently used make room.
 */
export class Spool {
  #folder: string | undefined
  readonly #copies = new Map<string, Copy>()

  constructor(private readonly capacity: number) {
    process.on('exit', () => this.#folder && rmSync(this.#folder, { recursive: true, force: true }))
  }

  /** The file of this name, read now if there is no copy. Null when the disk cannot hold it. */
  async file(name: string, size: number, read: () => Promise<Response>) {
    let copy = this.#copies.get(name)
    this.#copies.delete(name)
    // The system may tidy its temporary folder at any time.
    if (!copy || (copy.isWhole && !existsSync(copy.path))) {
      if (!this.#makeRoom(size)) return null
      copy = this.#startCopy(name, size, read)
    }
    this.#copies.set(name, copy)
    return (await copy.written) ? Bun.file(copy.path) : null
  }

  #startCopy(name: string, size: number, read: () => Promise<Response>): Copy {
    const write = async () => {
      if (!this.#folder || !existsSync(this.#folder)) {
        this.#folder = mkdtempSync(join(tmpdir(), 'folio-media-'))
      }
      copy.path = join(this.#folder, crypto.randomUUID())
      await writeFile(copy.path, (await read()).body ?? '')
      if (Bun.file(copy.path).size !== size) throw new Error(`${name} could not be read whole`)
      copy.isWhole = true
      return true
    }
    const written = Promise.resolve()
      .then(write)
      .catch((error) => {
        logError(error)
        this.#remove(name, copy)
        return false
      })
    const copy: Copy = { path: '', size, written, isWhole: false }
    return copy
  }

  #makeRoom(size: number): boolean {
    let total = this.#copies.values().reduce((sum, copy) => sum + copy.size, size)
    for (const [name, copy] of this.#copies) {
      if (total <= this.capacity || !copy.isWhole) continue
      this.#remove(name, copy)
      total -= copy.size
    }
    return total <= this.capacity
  }

  #remove(name: string, { path }: Copy): void {
    this.#copies.delete(name)
    if (path) rmSync(path, { force: true })
  }
}
