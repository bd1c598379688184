/** A quarter of what the host renders at once, so that there is a batch to fetch and one to render. */
const LARGEST_BATCH = 8
/** How long a batch holds up the next, so that a slow or distant database is asked several at once. */
const PATIENCE_MS = 20

type Asked<Question, Answer> = { question: Question; answer: (answer: Promise<Answer>) => void }

/**
 * Lets a crowd share its trips to the database. A question leaves at once unless others are on
 * their way, and else with the next batch. Nothing is remembered.
 */
export class Batcher<Question, Answer> {
  readonly #waiting: Asked<Question, Answer>[] = []
  #isBusy = false

  /** `read` finds an answer for each question, in their order, in the JSON that `fetch` gave. */
  constructor(
    private readonly fetch: (questions: Question[]) => Promise<string>,
    private readonly read: (json: string) => Answer[],
  ) {}

  ask(question: Question): Promise<Answer> {
    return new Promise((answer) => {
      this.#waiting.push({ question, answer })
      if (!this.#isBusy) this.#drain()
    })
  }

  async #drain(): Promise<void> {
    this.#isBusy = true
    while (this.#waiting.length > 0) {
      const batch = this.#waiting.splice(0, LARGEST_BATCH)
      const json = this.fetch(batch.map(({ question }) => question))
      // One turn later, so that the database works on the next batch while this one is rendered.
      const handOutSoon = () => setImmediate(() => this.#handOut(batch, json))
      await Promise.race([json.then(handOutSoon, handOutSoon), Bun.sleep(PATIENCE_MS)])
    }
    this.#isBusy = false
  }

  #handOut(batch: Asked<Question, Answer>[], json: Promise<string>): void {
    const answers = json.then(this.read)
    for (const [index, { answer }] of batch.entries()) {
      answer(answers.then((all) => all[index] as Answer))
    }
  }
}
