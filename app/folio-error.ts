/**
 * A fault that the person at the terminal can mend. Its message is one line with the cause and the
 * remedy, and commands print it without a stack trace.
 */
export class FolioError extends Error {
  override name = 'FolioError'
}
