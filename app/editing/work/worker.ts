import { FileFault } from '#app/rendering/file-fault.ts'
import { type Tasks, tasks } from './tasks.ts'

declare const self: Worker

export type Question = { task: keyof Tasks; args: unknown[] }

/** An error loses its class between threads. */
export type Answer = { result: unknown } | { fault: string } | { error: string }

self.onmessage = async ({ data }: MessageEvent<Question>) => self.postMessage(await answer(data))

async function answer({ task, args }: Question): Promise<Answer> {
  try {
    return { result: await Reflect.apply(tasks[task], undefined, args) }
  } catch (error) {
    if (error instanceof FileFault) return { fault: error.message }
    return { error: (error as Error).stack ?? String(error) }
  }
}
