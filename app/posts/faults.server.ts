import { setResponseStatus } from '@tanstack/react-start/server'
import { isReadOnly } from '#app/database/read-only.ts'
import { logError } from '#app/log.ts'
import { PaginatorError } from '#app/pagination/index.ts'
import { badParameter, Refusal, readOnly, unavailable } from './refusal.ts'

/** What a reader may be told of an error. The cause of any other goes to the log alone. */
export function refusalOf(error: unknown): Refusal {
  if (error instanceof Refusal) return error
  if (error instanceof PaginatorError) return badParameter(error.message)
  logError(error)
  return isReadOnly(error) ? readOnly() : unavailable()
}

/** Sets the status of the answer, and gives an error that a server function may throw. */
export function publicError(error: unknown): Error {
  const { status, message } = refusalOf(error)
  setResponseStatus(status)
  return new Error(message)
}

/** Runs a route that is not a page. */
export const answer = (respond: () => Promise<Response>): Promise<Response> =>
  respond().catch((error) => refusalOf(error).response())
