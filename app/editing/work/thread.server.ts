import { join } from 'node:path'
import { packageRoot } from '#app/installation.ts'
import { Refusal } from '#app/posts/refusal.ts'
import type { Tasks } from './tasks.ts'
import type { Answer, Question } from './worker.ts'

export type Bounds = { limitMs: number; mostWaiting: number; mostEach: number }

/** An idle site should not hold a renderer in memory. */
const IDLE_MS = 5 * 60_000

/** Runs tasks one at a time, off the thread that answers readers, and refuses what would pile up. */
export class Thread {
  #worker: Worker | undefined
  #idle: Timer | undefined
  #last: Promise<unknown> = Promise.resolve()
  readonly #waiting: string[] = []

  constructor(private readonly bounds: Bounds) {}

  /** `who` is the account that asks, so that one of them cannot take every place in the queue. */
  async run<Name extends keyof Tasks>(
    who: string,
    task: Name,
    ...args: Parameters<Tasks[Name]>
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const { mostWaiting, mostEach } = this.bounds
    const own = this.#waiting.filter((other) => other === who)
    if (this.#waiting.length >= mostWaiting || own.length >= mostEach) {
      throw new Refusal(
        429,
        'busy',
        'Too many texts are waiting for the server. Try again shortly.',
      )
    }
    this.#waiting.push(who)
    const answering = this.#last.then(() => this.#ask({ task, args }))
    this.#last = answering
    const answer = await answering
    this.#waiting.shift()

    if ('error' in answer) throw new Error(answer.error)
    if ('fault' in answer) throw new Refusal(422, 'unreadable_text', answer.fault)
    return answer.result as Awaited<ReturnType<Tasks[Name]>>
  }

  #ask(question: Question): Promise<Answer> {
    const { limitMs } = this.bounds
    const { promise, resolve } = Promise.withResolvers<Answer>()
    const stopWith = (answer: Answer) => {
      this.#stop()
      resolve(answer)
    }
    const fault = `The text took longer than the limit of ${limitMs / 1000} s to render. Shorten or simplify it.`
    const deadline = setTimeout(() => stopWith({ fault }), limitMs)

    clearTimeout(this.#idle)
    // From its source, which keeps the Markdown tools out of the server's bundle.
    this.#worker ??= new Worker(join(packageRoot, 'app/editing/work/worker.ts'))
    this.#worker.onmessage = ({ data }) => resolve(data)
    this.#worker.onerror = ({ message }) => stopWith({ error: message })
    this.#worker.postMessage(question)
    return promise.finally(() => {
      clearTimeout(deadline)
      this.#idle = setTimeout(() => this.#stop(), IDLE_MS).unref()
    })
  }

  #stop(): void {
    this.#worker?.terminate()
    this.#worker = undefined
  }
}

/** For front matter. It is apart from rendering, so that no preview holds up a save. */
export const reader = new Thread({ limitMs: 10_000, mostWaiting: 64, mostEach: 8 })

export const renderer = new Thread({ limitMs: 20_000, mostWaiting: 12, mostEach: 2 })
