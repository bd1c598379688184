/** Calls `work` once things fall quiet, and now and then if they never do. */
export class Pacer {
  #timer: ReturnType<typeof setTimeout> | undefined
  #since: number | undefined

  constructor(
    private readonly work: () => void,
    private readonly quietMs: number,
    private readonly longestMs: number,
  ) {}

  nudge(): void {
    this.#since ??= performance.now()
    this.after(Math.min(this.quietMs, this.#since + this.longestMs - performance.now()))
  }

  after(ms: number): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => {
      this.#since = undefined
      this.work()
    }, ms)
  }

  stop(): void {
    clearTimeout(this.#timer)
  }
}
