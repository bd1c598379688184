import { PopularCache } from './popular-cache.ts'
import type { StoredResponse } from './stored-response.ts'

/** An answer, the scopes whose change outdates it, and the time that does. */
export type Rendered = { response: StoredResponse; scopes: string[]; expiresAt?: number }

/** `turn` is the latest that was known as the render began, so the answer shows all up to it. */
export type Kept = Rendered & { turn: number; size: number }

/** What is known under one stamp. A render that outlives its stamp lands in an edition nobody reads. */
export class Edition {
  readonly stored: PopularCache<Kept>
  readonly rendering = new Map<string, Promise<Kept | null>>()
  readonly #touchedAt = new Map<string, number>()

  constructor(
    readonly stamp: string | null,
    public turn: number,
    capacity: number,
  ) {
    this.stored = new PopularCache(capacity)
  }

  /** Nothing is removed here, so a render that is still in flight is outdated like a stored one. */
  advance(turn: number, touched: string[]): void {
    this.turn = turn
    for (const scope of touched) this.#touchedAt.set(scope, turn)
  }

  isCurrent({ scopes, turn, expiresAt }: Kept): boolean {
    if (expiresAt !== undefined && performance.now() > expiresAt) return false
    return scopes.every((scope) => (this.#touchedAt.get(scope) ?? 0) <= turn)
  }
}
