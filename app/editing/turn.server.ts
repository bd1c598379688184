import { primary } from '#app/database/primary.server.ts'
import { Refusal } from '#app/posts/refusal.ts'
import { inTurn, type Transaction } from '#app/publishing/transaction.ts'

const PATIENCE_MS = 3000
const LOCK_NOT_AVAILABLE = /55P03|lock timeout/

/** Changes content between seeds. A person is waiting, so behind a long seed it gives up and says why. */
export async function besideSeeds<Result>(
  work: (db: Transaction, now: number) => Promise<Result>,
): Promise<Result> {
  try {
    return await inTurn(primary, work, PATIENCE_MS)
  } catch (error) {
    if (!LOCK_NOT_AVAILABLE.test(String(error))) throw error
    const message = 'A seed is running, so the site cannot change just now. Try again when it ends.'
    throw new Refusal(409, 'seeding', message)
  }
}
