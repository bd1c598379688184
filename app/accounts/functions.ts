import { createServerFn } from '@tanstack/react-start'
import { guard } from '#app/posts/guard.ts'
import * as inputs from './inputs.server.ts'

/** Null when nobody is signed in. */
export const getAccount = createServerFn()
  .middleware([guard])
  .handler(async () => (await import('./session.server.ts')).currentAccount())

export const getLinkHolder = createServerFn()
  .middleware([guard])
  .validator(inputs.link)
  .handler(async ({ data }) => (await import('./sign-in.server.ts')).linkHolder(data.token))

export const setPassword = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.firstPassword)
  .handler(async ({ data }) => (await import('./sign-in.server.ts')).setPassword(data))

export const getOwnPasskeys = createServerFn()
  .middleware([guard])
  .handler(async () => (await import('./own.server.ts')).ownPasskeys())

export const removePasskey = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.passkey)
  .handler(async ({ data }) => (await import('./own.server.ts')).removePasskey(data.id))

export const changeName = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.name)
  .handler(async ({ data }) => (await import('./own.server.ts')).rename(data.name))

export const changePassword = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.passwords)
  .handler(async ({ data }) => (await import('./own.server.ts')).changePassword(data))

export const getPeople = createServerFn()
  .middleware([guard])
  .handler(async () => (await import('./people.server.ts')).people())

export const invitePerson = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.newcomer)
  .handler(async ({ data }) => (await import('./people.server.ts')).invite(data))

export const renewLink = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.person)
  .handler(async ({ data }) => (await import('./people.server.ts')).renewLink(data.email))

export const changeRole = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.personInRole)
  .handler(async ({ data }) => (await import('./people.server.ts')).changeRole(data))

export const removePerson = createServerFn({ method: 'POST' })
  .middleware([guard])
  .validator(inputs.person)
  .handler(async ({ data }) => (await import('./people.server.ts')).remove(data.email))
