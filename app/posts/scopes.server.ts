// A scope names what can change without a new stamp, such as the comments of one post. An answer
// says which scopes it shows, and `touch_scope()` in the database has just those rendered again.

import { getResponseHeader, setResponseHeader } from '@tanstack/react-start/server'
import { SCOPE_HEADER } from '#app/content/host-headers.ts'
import { prisma } from '#app/database/prisma.server.ts'
import { ask, sql } from './ask.server.ts'

/** Marks the answer in hand: a page, a server function's or the API's. A scope has no spaces. */
export function dependOn(scope: string): void {
  setResponseHeader(SCOPE_HEADER, `${getResponseHeader(SCOPE_HEADER) ?? ''} ${scope}`.trim())
}

/** The latest turn, and the scopes that were touched after `since`. */
export const scopeChanges = (since: number | null) =>
  ask<{ turn: number; scopes: string[] }>(
    prisma,
    sql`json_build_object(
      'turn', (SELECT coalesce(max(turn), 0) FROM scope_changes),
      'scopes', ARRAY(SELECT scope FROM scope_changes WHERE turn > ${since}::bigint)
    )`,
  )
