import { logError } from '#app/log.ts'
import { Edition, type Kept, type Rendered } from './edition.ts'

/** How long a check of the database stays good. */
const TRUSTED_MS = 100
/** How long a request that has another way out waits for that check. */
const PATIENCE_MS = 600

type Render = (address: string) => Promise<Rendered | null>
type ReadState = (
  since: number | null,
) => Promise<{ stamp: string; turn: number; scopes: string[] }>

export type Outcome = { response: Response; cache: 'hit' | 'miss' }

/** Keeps good answers until the stamp or one of their scopes changes, and through an outage. */
export class ResponseCache {
  #edition: Edition
  #trustedUntil = 0
  #isDown = false
  #check: { done: Promise<void>; orLate: Promise<unknown> } | null = null

  constructor(
    private readonly capacity: number,
    private readonly readState: ReadState,
    private readonly render: Render,
  ) {
    this.#edition = new Edition(null, 0, capacity)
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

    const { stored, rendering, turn } = this.#edition
    const shared = rendering.get(address)
    const render =
      shared ??
      this.render(address)
        .then((rendered) => rendered && { ...rendered, turn, size: 0 })
        .finally(() => rendering.delete(address))
    if (this.capacity > 0) rendering.set(address, render)
    const kept = await render
    if (!kept) return 'unstorable'
    const response = kept.response.respondTo(request, true)
    if (kept.response.status < 400) stored.set(address, measured(kept))
    return { response, cache: shared ? 'hit' : 'miss' }
  }

  #stored(address: string, request: Request): Response | undefined {
    const edition = this.#edition
    const kept = edition.stored.get(address)
    if (!kept || !(edition.isCurrent(kept) || this.#isDown)) return undefined
    const response = kept.response.respondTo(request)
    if (kept.size !== kept.response.size) edition.stored.set(address, measured(kept))
    return response
  }

  #startCheck() {
    const known = this.#edition
    const done = this.readState(known.stamp === null ? null : known.turn)
      .then(({ stamp, turn, scopes }) => {
        // Turns go back only when a backup is restored.
        if (stamp === known.stamp && turn >= known.turn) known.advance(turn, scopes)
        else this.#edition = new Edition(stamp, turn, this.capacity)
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
}

const measured = (kept: Kept): Kept => ({ ...kept, size: kept.response.size })
