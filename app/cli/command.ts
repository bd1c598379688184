import { FolioError } from '#app/folio-error.ts'
import { exitOnSignals } from './signals.ts'

/** Runs a command. A fault that its user can mend ends it with one line and no stack trace. */
export async function runCommand(command: () => Promise<unknown>): Promise<void> {
  exitOnSignals()
  try {
    await command()
  } catch (error) {
    console.error(lineFor(error) ?? error)
    process.exit(1)
  }
}

export function lineFor(error: unknown): string | null {
  if (error instanceof FolioError) return error.message
  const { code = '', path, message = '' } = error as NodeJS.ErrnoException
  if (/^(EACCES|EPERM|EROFS|ENOSPC)$/.test(code)) {
    return `Cannot use ${path ?? 'a file'} (${code}). Check its owner, and that the disk has room.`
  }
  if (
    /Connection terminated|terminating connection|reach database|not queryable|ECONNRESET/.test(
      message,
    )
  ) {
    return 'The connection to the database was lost, and nothing was changed. Try again.'
  }
  if (message.includes('read-only transaction')) {
    return 'The database is read-only. Set DATABASE_URL to the primary, not a replica.'
  }
  return null
}
