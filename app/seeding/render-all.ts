import { availableParallelism } from 'node:os'
import type { Manuscript } from '#app/rendering/markdown/render.ts'
import type { RenderResult } from '#app/rendering/markdown/render-attempt.ts'

const batchSize = 100
/** Below this many batches, starting threads takes longer than it saves. */
const batchesWorthThreads = 4
const mostThreads = 4
const batchesBetweenCollections = 4

/** Renders on every core, in order, and only a few batches ahead of whoever stores them. */
export async function* renderAll<Item extends { manuscript: Manuscript }>(
  items: Item[],
): AsyncGenerator<[Item, RenderResult][]> {
  const batches = Array.from({ length: Math.ceil(items.length / batchSize) }, (_, index) =>
    items.slice(index * batchSize, (index + 1) * batchSize),
  )
  if (batches.length === 0) return
  if (batches.length < batchesWorthThreads) {
    const { attemptRender } = await import('#app/rendering/markdown/render-attempt.ts')
    for (const batch of batches) yield batch.map((item) => [item, attemptRender(item.manuscript)])
    return
  }

  const count = Math.min(mostThreads, availableParallelism())
  const threads = Array.from({ length: count }, () => new RenderThread())
  const send = (index: number) =>
    batches[index] && threads[index % count]?.render(batches[index].map((item) => item.manuscript))
  try {
    const ahead = 2 * count
    const pending = Array.from({ length: ahead }, (_, index) => send(index))
    for (const [index, batch] of batches.entries()) {
      const results = (await pending.shift()) ?? []
      if (results instanceof Error) throw results
      pending.push(send(index + ahead))
      yield results.map((result, at) => [batch[at] as Item, result])
      // Left to itself, the collector lets hundreds of megabytes of stored batches pile up.
      if (index % batchesBetweenCollections === 0) Bun.gc(true)
    }
  } finally {
    for (const thread of threads) thread.stop()
  }
}

class RenderThread {
  #worker = new Worker(new URL('./render-worker.ts', import.meta.url).href)
  #waiting: ((answer: RenderResult[] | Error) => void)[] = []

  constructor() {
    this.#worker.onmessage = ({ data }) => this.#waiting.shift()?.(data)
    this.#worker.onerror = ({ message }) => {
      for (const answer of this.#waiting.splice(0)) answer(new Error(message))
    }
  }

  /** Never rejects, since nobody may be waiting for this batch yet. */
  render(manuscripts: Manuscript[]): Promise<RenderResult[] | Error> {
    this.#worker.postMessage(manuscripts)
    return new Promise((resolve) => this.#waiting.push(resolve))
  }

  stop(): void {
    this.#worker.terminate()
  }
}
