import { constants } from 'node:os'

type Finish = () => Promise<void>

let finish: Finish | undefined
let isStopping = false

/** Turns a signal into an ordinary exit, on which the embedded database is let go. */
export function exitOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, async () => {
      // Ctrl-C arrives twice: from the terminal, and again from `bun run`.
      if (isStopping) return
      isStopping = true
      await finish?.()
      process.exit(finish ? 0 : 128 + constants.signals[signal])
    })
  }
}

/** From now on a signal is the normal way to stop, and `work` is done first. */
export function beforeStopping(work: Finish): void {
  finish = work
}
