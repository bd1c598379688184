import { runCommand } from '#app/cli/command.ts'
import { seedCommand } from '#app/cli/seed.ts'

// `prisma.config.ts` passes on the arguments as they were typed.
const typed = process.env.FOLIO_SEED_ARGUMENTS

await runCommand(() => seedCommand(typed ? JSON.parse(typed) : process.argv.slice(2)))
