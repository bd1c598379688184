import type { Draft, Text } from '#app/editing/types.ts'

/** A text that the server has not taken yet, and all that is needed to offer it again. */
export type Kept = { text: Text & Draft; base: string; tabs: string[]; time: number }

/** The browser's own copy of one tab's unsaved text. Each tab has a key, so none replaces another's. */
export class KeptText {
  #key: string | undefined

  constructor(
    private readonly accountId: string,
    private readonly tab: string,
  ) {}

  /** The newest that any tab left behind for this post. From now on it is this tab's. */
  recover(postId: number | null): Kept | undefined {
    try {
      const [newest] = Object.keys(localStorage)
        .filter((key) => key.startsWith(this.#prefix(postId)))
        .map((key) => ({ key, kept: JSON.parse(localStorage.getItem(key) ?? '') as Kept }))
        .sort((a, b) => b.kept.time - a.kept.time)
      this.#key = newest?.key
      return newest?.kept
    } catch {
      return undefined
    }
  }

  /** False where storage is blocked or full. */
  keep(postId: number | null, kept: Kept): boolean {
    const key = this.#prefix(postId) + this.tab
    try {
      localStorage.setItem(key, JSON.stringify(kept))
    } catch {
      return false
    }
    if (key !== this.#key) this.forget()
    this.#key = key
    return true
  }

  forget(): void {
    if (this.#key) localStorage.removeItem(this.#key)
    this.#key = undefined
  }

  #prefix = (postId: number | null) => `folio-unsaved ${this.accountId} ${postId ?? 'new'} `
}
