import { Database, SQLiteError } from 'bun:sqlite'

const RETRY_MS = 25

/**
 * A lock between processes that the system frees when its holder dies, so that it is never stale.
 * Bun has no `flock`, but an open SQLite transaction holds one.
 */
export class FileLock implements Disposable {
  readonly #file: Database

  constructor(path: string) {
    this.#file = new Database(path)
  }

  /** Holds the lock together with any others who share it. */
  share(): void {
    this.#file.run('BEGIN; SELECT count(*) FROM sqlite_schema')
  }

  /** Holds the lock alone, unless somebody else has it. */
  tryTake(): boolean {
    try {
      if (!this.#file.inTransaction) this.#file.run('BEGIN EXCLUSIVE')
      return true
    } catch (error) {
      if (error instanceof SQLiteError && error.code?.startsWith('SQLITE_BUSY')) return false
      throw error
    }
  }

  async take(): Promise<void> {
    while (!this.tryTake()) await Bun.sleep(RETRY_MS)
  }

  /** For an `exit` listener, which cannot await. */
  takeSync(): void {
    while (!this.tryTake()) Bun.sleepSync(RETRY_MS)
  }

  release(): void {
    if (this.#file.inTransaction) this.#file.run('ROLLBACK')
  }

  [Symbol.dispose](): void {
    this.#file.close()
  }
}
