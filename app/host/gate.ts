const LONGEST_QUEUE = 400

/** Lets a few requests run at a time. The queue before it is bounded in length and in time. */
export class Gate {
  #running = 0
  readonly #waiting = new Set<(isAdmitted: boolean) => void>()

  constructor(
    private readonly atOnce: number,
    private readonly longestWaitMs = 3000,
  ) {}

  /** Gives null when there is more work than can be done soon. */
  async run<Result>(work: () => Promise<Result>): Promise<Result | null> {
    if (this.#running < this.atOnce) this.#running++
    else if (!(await this.#wait())) return null
    try {
      return await work()
    } finally {
      const [next] = this.#waiting
      if (next) next(true)
      else this.#running--
    }
  }

  #wait(): boolean | Promise<boolean> {
    if (this.#waiting.size >= LONGEST_QUEUE) return false
    return new Promise((resolve) => {
      const leave = (isAdmitted: boolean) => {
        clearTimeout(timer)
        this.#waiting.delete(leave)
        resolve(isAdmitted)
      }
      const timer = setTimeout(leave, this.longestWaitMs, false)
      this.#waiting.add(leave)
    })
  }
}
