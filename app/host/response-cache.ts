import { logError } from '#app/log.ts'
import { PopularCache } from './popular-cache.ts'
import type { StoredResponse } from './stored-response.ts'

/** How long a check of the database stays good. */
const TRUSTED_MS = 100
/** How long a request that has another way out waits for that check. */
const PATIENCE_MS = 600

type Render = (address: string) => Promise<StoredResponse | null>

/** What is known under one stamp. A render that outlives its stamp lands in a cache nobody reads. */
type Edition = {
  stamp: string | null
  stored: PopularCache<StoredResponse>
  rendering: Map<string, Promise<StoredResponse | null>>
}

export type Outcome = { response: Response; cache: 'hit' | 'miss' }

/** Keeps good answers until the database's stamp changes, and through an outage. */
export class ResponseCache {
  #edition: Edition
  #trustedUntil = 0
  #isDown = false
  #check: { done: Promise<void>; orLate: Promise<unknown> } | null = null

  constructor(
    private readonly capacity: number,
    private readonly readStamp: () => Promise<string>,
    private readonly render: Render,
  ) {
    this.#edition = this.#newEdition(null)
  }

  /** The answer at once, if it is stored and known to be current. */
  fresh(address: string, request: Request): Response | undefined {
    return performance.now() < this.#trustedUntil ? this.#stored(address, request) : undefined
  }

  async answer(address: string, request: Request): Promise<Outcome | 'down' | 'unstorable'> {
    if (performance.now() >= this.#trustedUntil) {
      const { done, orLate } = this.#check ?? this.#startCheck()
      await (this.#isDown || this.#edition.stored.get(address) ? orLate : done)
    }
    const hit = this.#stored(address, request)
    if (hit) return { response: hit, cache: 'hit' }
    if (this.#isDown) return 'down'

    const { stored, rendering } = this.#edition
    const shared = rendering.get(address)
    const render = shared ?? this.render(address).finally(() => rendering.delete(address))
    if (this.capacity > 0) rendering.set(address, render)
    const rendered = await render
    if (!rendered) return 'unstorable'
    const response = rendered.respondTo(request, true)
    if (rendered.status < 400) stored.set(address, rendered)
    return { response, cache: shared ? 'hit' : 'miss' }
  }

  #stored(address: string, request: Request): Response | undefined {
    const { stored } = this.#edition
    const found = stored.get(address)
    if (!found) return undefined
    const { size } = found
    const response = found.respondTo(request)
    if (found.size !== size) stored.set(address, found)
    return response
  }

  #startCheck() {
    const done = this.readStamp()
      .then((stamp) => {
        if (stamp !== this.#edition.stamp) this.#edition = this.#newEdition(stamp)
        this.#isDown = false
      })
      .catch((error) => {
        if (!this.#isDown) logError(error)
        this.#isDown = true
      })
      .finally(() => {
        this.#check = null
        this.#trustedUntil = performance.now() + TRUSTED_MS
      })
    this.#check = { done, orLate: Promise.race([done, Bun.sleep(PATIENCE_MS)]) }
    return this.#check
  }

  #newEdition(stamp: string | null): Edition {
    return { stamp, stored: new PopularCache(this.capacity), rendering: new Map() }
  }
}
