const HALF_LIFE_MS = 600_000
const SHARE_OF_NEWCOMERS = 0.25

type Entry<Value> = { value: Value; size: number; hits: number; hitAt: number }

/** Entries in order of arrival, and their total size. */
class Queue<Value> extends Map<string, Entry<Value>> {
  bytes = 0

  add(key: string, entry: Entry<Value>): void {
    this.set(key, entry)
    this.bytes += entry.size
  }

  remove(key: string): Entry<Value> | undefined {
    const entry = this.get(key)
    this.delete(key)
    this.bytes -= entry?.size ?? 0
    return entry
  }

  shift(): [string, Entry<Value>] {
    const oldest = this.entries().next().value as [string, Entry<Value>]
    this.remove(oldest[0])
    return oldest
  }
}

/**
 * A cache of bounded size that a crawl cannot flush. Every entry starts in a short queue of
 * newcomers. At its end it joins the regulars only by being asked for more than those it displaces.
 */
export class PopularCache<Value extends { size: number }> {
  readonly #newcomers = new Queue<Value>()
  readonly #regulars = new Queue<Value>()

  constructor(private readonly capacity: number) {}

  get(key: string): Value | undefined {
    const entry = this.#regulars.get(key) ?? this.#newcomers.get(key)
    if (!entry) return undefined
    const now = performance.now()
    entry.hits = popularity(entry, now) + 1
    entry.hitAt = now
    return entry.value
  }

  /** Adds an entry, or takes note that it has changed its size. */
  set(key: string, value: Value): void {
    const known = this.#regulars.remove(key) ?? this.#newcomers.remove(key)
    const room = this.capacity * SHARE_OF_NEWCOMERS
    const size = value.size + 2 * key.length
    if (size > room) return
    this.#newcomers.add(key, { hits: 1, hitAt: performance.now(), ...known, value, size })
    while (this.#newcomers.bytes > room) this.#promote(...this.#newcomers.shift())
  }

  #promote(key: string, entry: Entry<Value>): void {
    const room = this.capacity * (1 - SHARE_OF_NEWCOMERS)
    const now = performance.now()
    let chances = 8
    while (this.#regulars.bytes + entry.size > room) {
      const [rivalKey, rival] = this.#regulars.shift()
      if (popularity(rival, now) < popularity(entry, now)) continue
      this.#regulars.add(rivalKey, rival)
      if (--chances === 0) return
    }
    this.#regulars.add(key, entry)
  }
}

/** Hits fade, so that yesterday's front page makes way in the end. */
const popularity = ({ hits, hitAt }: Entry<unknown>, now: number) =>
  hits * 0.5 ** ((now - hitAt) / HALF_LIFE_MS)
