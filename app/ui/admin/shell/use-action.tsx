import { useState } from 'react'

/** `fetch` fails with a `TypeError`, in words that differ from browser to browser. */
export const messageOf = (error: unknown): string =>
  error instanceof Error && !(error instanceof TypeError)
    ? error.message
    : 'The site cannot be reached. Check your connection, and try again.'

type Outcome = { text: string; isFault: boolean }

/** Runs one piece of work at a time. `outcome` shows its fault, or the sentence that it returns. */
export function useAction() {
  const [isBusy, setBusy] = useState(false)
  const [last, setLast] = useState<Outcome | null>(null)

  async function run(work: () => Promise<unknown>): Promise<void> {
    if (isBusy) return
    setBusy(true)
    setLast(null)
    try {
      const text = await work()
      if (typeof text === 'string') setLast({ text, isFault: false })
    } catch (error) {
      setLast({ text: messageOf(error), isFault: true })
    }
    setBusy(false)
  }

  const outcome = last && (
    <p className="admin-notice" role={last.isFault ? 'alert' : 'status'}>
      {last.text}
    </p>
  )
  return { run, isBusy, outcome }
}
