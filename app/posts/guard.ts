import { isNotFound, isRedirect } from '@tanstack/react-router'
import { createMiddleware } from '@tanstack/react-start'

/** Start sends a thrown error's message to the browser, so no error leaves as it was thrown. */
export const guard = createMiddleware({ type: 'function' }).server(async ({ next }) => {
  try {
    return await next()
  } catch (error) {
    if (isRedirect(error) || isNotFound(error)) throw error
    throw (await import('./faults.server.ts')).publicError(error)
  }
})
