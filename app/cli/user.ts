import { LINK_DAYS, newLink } from '#app/accounts/links.ts'
import { type Account, roles } from '#app/accounts/permissions.ts'
import { addPerson, everyone, findPerson, removePerson } from '#app/accounts/roster.ts'
import type { Client } from '#app/database/client.server.ts'
import { generateClient } from '#app/database/generate-client.ts'
import { openDatabase } from '#app/database/open.ts'
import { FolioError } from '#app/folio-error.ts'
import { Refusal } from '#app/posts/refusal.ts'
import { readSettings } from '#app/settings.server.ts'
import { misuse, parseArguments } from './arguments.ts'

export async function userCommand(args: string[]): Promise<void> {
  const action = actionOf(args)
  const settings = readSettings()
  const databaseUrl = settings.primaryDatabaseUrl ?? settings.databaseUrl
  const [{ url }] = await Promise.all([
    openDatabase({ ...settings, databaseUrl }),
    generateClient(),
  ])
  const db = (await import('#app/database/client.server.ts')).createClient(url)
  try {
    console.log(await action(db))
  } catch (error) {
    throw error instanceof Refusal ? new FolioError(error.message) : error
  } finally {
    await db.$disconnect()
  }
}

function actionOf([verb, ...args]: string[]): (db: Client) => Promise<string> {
  switch (verb) {
    case 'add': {
      const { values, positionals } = parseArguments(args, {
        name: { type: 'string' },
        role: { type: 'string' },
      })
      const email = oneEmail(verb, positionals)
      const role = roles.find((each) => each === values.role)
      if (values.role !== role)
        throw misuse(`--role takes ${roles.join(', ')}, not "${values.role}"`)
      return async (db) => {
        const person = await addPerson(db, { email, name: values.name, role })
        return `Added ${person.email} as an ${person.role}.\n${await linkFor(db, person)}`
      }
    }
    case 'reset': {
      const email = oneEmail(verb, parseArguments(args, {}).positionals)
      return async (db) => linkFor(db, await findPerson(db, email))
    }
    case 'remove': {
      const email = oneEmail(verb, parseArguments(args, {}).positionals)
      return (db) => removePerson(db, email).then(() => `Removed ${email}. Their posts remain.`)
    }
    case 'list':
      if (parseArguments(args, {}).positionals.length > 0)
        throw misuse('user list takes no arguments')
      return list
    default:
      throw misuse('user takes add, reset, list or remove')
  }
}

function oneEmail(verb: string, [email, ...more]: string[]): string {
  if (email && more.length === 0) return email
  throw misuse(`user ${verb} takes one email address, and a name with spaces needs quotes`)
}

async function linkFor(db: Client, { id }: Account): Promise<string> {
  const { createAuth } = await import('#app/accounts/auth.ts')
  const link = await newLink(db, await createAuth(db, readSettings().siteUrl), id)
  return `This link sets the password. It works once, within ${LINK_DAYS} days:\n${link}`
}

async function list(db: Client): Promise<string> {
  const people = await everyone(db)
  const width = Math.max(...people.map(({ email }) => email.length))
  const lines = people.map(
    ({ email, role, name, hasPassword }) =>
      `${email.padEnd(width)}  ${role.padEnd(6)}  ${name}${hasPassword ? '' : ' (no password yet)'}`,
  )
  return lines.join('\n') || 'There is no account yet. Make one with: folio user add EMAIL'
}
