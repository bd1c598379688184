#!/usr/bin/env bun

import { version } from '../../package.json'
import { misuse } from './arguments.ts'
import { runCommand } from './command.ts'
import { help } from './help.ts'

const [command, ...args] = process.argv.slice(2)
const has = (...flags: string[]) => process.argv.slice(2).some((arg) => flags.includes(arg))

await runCommand(async () => {
  if (has('--version', '-v')) return console.log(version)
  if (has('--help', '-h') || command === undefined || command === 'help') return console.log(help)

  // Each command loads only its own code.
  switch (command) {
    case 'init':
      return (await import('./init.ts')).initCommand(args)
    case 'serve':
      return (await import('./serve.ts')).serveCommand(args)
    case 'seed':
      return (await import('./seed.ts')).seedCommand(args)
    case 'import':
      return (await import('./import.ts')).importCommand(args)
    case 'export':
      return (await import('./export.ts')).exportCommand(args)
    case 'user':
      return (await import('./user.ts')).userCommand(args)
    default:
      throw misuse(`There is no command "${command}"`)
  }
})
