/** A quarter of what the host renders at once, so that there is always a batch to read and one to render. */
const LARGEST_BATCH = 8
/** How long a batch holds up the next, so that a slow or distant database is asked several at a time. */
const PATIENCE_MS = 20

type Asked<Question, Answer> = { question: Question; answer: (answer: Promise<Answer>) => void }

/**
 * Lets a crowd share its trips to the database. A question leaves at once unless others are on
 * their way, and else with the next batch. Nothing is remembered.
 */
export class Batcher<Question, Answer> {
  readonly #waiting: Asked<Question, Answer>[] = []
  #isBusy = false

  /** `answerAll` gives one answer for each question, in their order. */
  constructor(private readonly answerAll: (questions: Question[]) => Promise<Answer[]>) {}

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
      const answers = this.answerAll(batch.map(({ question }) => question))
      const handOut = () => {
        for (const [index, { answer }] of batch.entries()) {
          answer(answers.then((all) => all[index] as Answer))
        }
      }
      // One turn later, so that the database is at work on the next batch while this one is rendered.
      const settled = Promise.allSettled([answers]).then(() => setImmediate(handOut))
      await Promise.race([settled, Bun.sleep(PATIENCE_MS)])
    }
    this.#isBusy = false
  }
}
