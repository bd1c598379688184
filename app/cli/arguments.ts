import { type ParseArgsOptionsConfig, parseArgs } from 'node:util'
import { FolioError } from '#app/folio-error.ts'

export const misuse = (cause: string) => new FolioError(`${cause}. See folio --help.`)

export function parseArguments<const Options extends ParseArgsOptionsConfig>(
  args: string[],
  options: Options,
) {
  try {
    // `bun run` and Prisma differ in whether they pass on the `--` before the arguments.
    return parseArgs({ args: args.filter((arg) => arg !== '--'), options, allowPositionals: true })
  } catch (error) {
    throw misuse((error as Error).message.split(/\.\s/)[0] ?? '')
  }
}
