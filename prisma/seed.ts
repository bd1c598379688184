import { runCommand } from '#app/cli/command.ts'
import { seedCommand } from '#app/cli/seed.ts'

await runCommand(() => seedCommand(process.argv.slice(2)))
