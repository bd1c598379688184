import { isSignedOut } from '#app/accounts/permissions.ts'
import type { Details, Draft, OpenPost, Save, Text } from '#app/editing/types.ts'
import { messageOf } from '../shell/use-action.tsx'
import type { EditorApi } from './api.ts'
import { KeptText } from './kept-text.ts'
import { Pacer } from './pacer.ts'

const RETRY_MS = 5000

export type Trouble = { kind: 'offline' | 'signed-out' | 'refused'; message: string }

export type SittingState = {
  post: OpenPost
  text: Text & Draft
  isSaved: boolean
  /** Whether the browser holds what is not saved. */
  isKept: boolean
  /** Why the last save failed. */
  trouble: Trouble | null
}

const textOf = ({ head, body, details }: Text): Text & Draft => ({
  head,
  body,
  details,
  changes: {},
})

/** The details that differ from `from`. */
const changed = (details: Partial<Details>, from: Partial<Details>): Partial<Details> =>
  Object.fromEntries(
    Object.entries(details).filter(
      ([key, value]) => JSON.stringify(value) !== JSON.stringify(from[key as keyof Details]),
    ),
  )

/** One tab's work on one post. Its requests go one at a time, so that none can overtake another. */
export class Sitting {
  state: SittingState
  readonly #listeners = new Set<() => void>()
  readonly #kept: KeptText
  readonly #tabs: string[]
  readonly #autosave = new Pacer(() => this.saveQuietly(), 1000, 5000)
  #base: string
  #turn = 0
  #queue: Promise<unknown> = Promise.resolve()

  constructor(
    post: OpenPost,
    accountId: string,
    readonly api: EditorApi,
  ) {
    // `randomUUID` needs https.
    const tab = crypto.getRandomValues(new BigUint64Array(2)).join('-')
    this.#kept = new KeptText(accountId, tab)
    const left = this.#kept.recover(post.id)
    this.#tabs = [tab, ...(left?.tabs.slice(0, 10) ?? [])]
    this.#base = left?.base ?? post.stamp
    const text = left?.text ?? textOf(post)
    this.state = { post, text, isSaved: !left, isKept: true, trouble: null }
  }

  subscribe = (listener: () => void) => {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  write(body: string): void {
    this.#edit({ ...this.state.text, body })
  }

  /** A detail that is changed back is not written at all, and so keeps its bytes. */
  describe(details: Partial<Details>): void {
    const { text } = this.state
    this.#edit({ ...text, changes: changed({ ...text.changes, ...details }, text.details) })
  }

  /** Replaces the whole front matter, and learns from the server what it says. */
  rewriteHead(head: string): Promise<void> {
    this.#edit({ ...this.state.text, head, changes: {} })
    return this.act(this.api.open)
  }

  /** A failure shows in `trouble`. */
  saveQuietly = (): Promise<void> => this.#inTurn(() => this.#save()).catch(() => {})

  /** Saves, then has the server do something to the post, and goes on from what it answers. */
  act(work: (id: number) => Promise<OpenPost>): Promise<void> {
    return this.#inTurn(async () => {
      await this.#begin()
      if (this.state.post.lock === null) await this.#save()
      const { text, isSaved, post } = this.state
      const answer = await work(post.id as number)
      if (isSaved) return this.#adopt(answer, text)
      this.#set({ post: answer })
      this.#autosave.nudge()
    })
  }

  /** Gives what the author should know about how it went. */
  publish(): Promise<string[]> {
    return this.#inTurn(async () => {
      await this.#begin()
      const { text } = this.state
      try {
        const { post, notes } = await this.api.publish(this.#request())
        this.#adopt(post, text)
        return notes
      } catch (error) {
        // The text may have been saved all the same, or have met another. A save finds out.
        this.#set({ isSaved: false })
        this.#autosave.after(0)
        throw error
      }
    })
  }

  /** One last try. What it cannot save, the browser keeps for the next sitting. */
  async end(): Promise<void> {
    await this.saveQuietly()
    this.#autosave.stop()
  }

  #edit(text: SittingState['text']): void {
    this.#set({ text, isSaved: false })
    this.#autosave.nudge()
  }

  #request(): Save {
    const { head, body, changes } = this.state.text
    const { id } = this.state.post
    return { id, head, body, changes, base: this.#base, tabs: this.#tabs, turn: ++this.#turn }
  }

  /** Gets a new post its id by a save, the one request that can be repeated without making two. */
  async #begin(): Promise<void> {
    if (this.state.post.id !== null) return
    this.#set({ isSaved: false })
    await this.#save()
  }

  async #save(): Promise<void> {
    const { text, isSaved } = this.state
    if (isSaved) return
    try {
      const saved = await this.api.save(this.#request())
      this.#base = saved.stamp
      const post = { ...this.state.post, ...saved }
      this.#set({ post, isSaved: this.state.text === text, trouble: null })
    } catch (error) {
      const trouble = troubleOf(error)
      const isNew = trouble.message !== this.state.trouble?.message
      this.#set({ trouble })
      this.#autosave.after(trouble.kind === 'refused' ? 6 * RETRY_MS : RETRY_MS)
      if (trouble.kind === 'refused' && isNew) await this.#lookForLock()
      throw error
    }
  }

  /** A seed may have handed the post back to the folder. */
  async #lookForLock(): Promise<void> {
    const { post } = this.state
    const now = post.id === null ? null : await this.api.open(post.id).catch(() => null)
    if (now?.lock) this.#set({ post: { ...post, lock: now.lock } })
  }

  /** Goes on from the server's text, with whatever was typed since `sent`. */
  #adopt(post: OpenPost, sent: SittingState['text']): void {
    const { text } = this.state
    if (text === sent) {
      this.#base = post.stamp
      this.#set({ post, text: textOf(post), isSaved: true, trouble: null })
      return
    }
    // Another writer's text is not continued, so the next save will keep both.
    if (post.body.trim() === sent.body.trim()) this.#base = post.stamp
    const changes = changed(
      { ...text.details, ...text.changes },
      { ...sent.details, ...sent.changes },
    )
    this.#set({ post, text: { ...textOf(post), body: text.body, changes } })
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work)
    this.#queue = result.catch(() => {})
    return result
  }

  #set(changes: Partial<SittingState>): void {
    const { post, text, isSaved } = { ...this.state, ...changes }
    if (isSaved) this.#kept.forget()
    const kept = { text, base: this.#base, tabs: this.#tabs, time: Date.now() }
    this.state = { ...this.state, ...changes, isKept: isSaved || this.#kept.keep(post.id, kept) }
    for (const listener of this.#listeners) listener()
  }
}

function troubleOf(error: unknown): Trouble {
  const message = messageOf(error)
  if (isSignedOut(error)) return { kind: 'signed-out', message }
  const isOffline = error instanceof TypeError || error instanceof DOMException
  return { kind: isOffline ? 'offline' : 'refused', message }
}
