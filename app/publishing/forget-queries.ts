import { Debug } from '@prisma/client/runtime/client'
import { clearLogs } from '@prisma/debug'

const historyLength = 100
const note = Debug('folio:seed')

/**
 * Even with logging off, Prisma's client and its adapter each hold on to their last hundred queries,
 * values and all. After batches of posts or photos that is gigabytes. The client's history has no
 * way to be cleared but to be filled.
 */
export function forgetQueries(): void {
  clearLogs()
  for (let entry = 0; entry < historyLength; entry++) note('')
}
