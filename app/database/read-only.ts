/** Whether a write failed because the database is a replica, or its role may only read. */
export const isReadOnly = (error: unknown): boolean =>
  error instanceof Error &&
  /read-only transaction|during recovery|recovery is in progress|permission denied for (table|sequence)/.test(
    error.message,
  )
