import { FolioError } from '#app/folio-error.ts'

/** Why a file cannot be read. Whoever opened the file adds its name. */
export class FileFault extends FolioError {
  constructor(
    message: string,
    readonly line = 1,
  ) {
    super(message)
  }
}
