import { logError } from '#app/log.ts'

export type View = {
  postId: number
  /** Tells readers apart. It never leaves memory as it is. */
  reader: string
  /** The referring site, or empty. */
  site: string
}

const WAIT_MS = 1000

/** Far more than a second brings. It is reached while the database is away. */
export const MOST_WAITING = 50_000

/** Gathers views, and writes them one batch at a time. A batch that fails is tried again. */
export class Tally {
  readonly #waiting = new Map<string, View>()
  #timer: Timer | undefined
  #writing = Promise.resolve()
  #isFailing = false

  constructor(private readonly write: (views: View[]) => Promise<void>) {}

  add(view: View): void {
    const key = `${view.postId} ${view.reader}`
    if (this.#waiting.size < MOST_WAITING && !this.#waiting.has(key)) this.#waiting.set(key, view)
    this.#schedule()
  }

  flush(): Promise<void> {
    this.#writing = this.#writing.then(() => this.#writeWaiting())
    return this.#writing
  }

  #schedule(): void {
    this.#timer ??= setTimeout(async () => {
      await this.flush()
      this.#timer = undefined
      if (this.#waiting.size > 0) this.#schedule()
    }, WAIT_MS).unref()
  }

  async #writeWaiting(): Promise<void> {
    const batch = new Map(this.#waiting)
    if (batch.size === 0) return
    try {
      await this.write([...batch.values()])
      for (const key of batch.keys()) this.#waiting.delete(key)
      this.#isFailing = false
    } catch (error) {
      if (!this.#isFailing) logError('Views cannot be written just now:', error)
      this.#isFailing = true
    }
  }
}
