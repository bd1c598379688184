import { z } from 'zod'
import { badParameter } from '#app/posts/refusal.ts'
import { roles } from './permissions.ts'

/** A validator for a server function, whose refusal names the field at fault. */
export const checked =
  <Schema extends z.ZodType>(schema: Schema) =>
  (input: z.input<Schema>): z.output<Schema> => {
    const { data, error } = schema.safeParse(input)
    if (!error) return data
    const [{ path, message }] = error.issues as [z.core.$ZodIssue]
    throw badParameter([path.join('.'), message].filter(Boolean).join(': '))
  }

const text = z.string().max(1000)
const role = z.enum(roles)

export const link = checked(z.object({ token: text }))
export const firstPassword = checked(z.object({ token: text, password: text }))
export const passwords = checked(z.object({ currentPassword: text, newPassword: text }))
export const name = checked(z.object({ name: text }))
export const passkey = checked(z.object({ id: z.string().regex(/^[\w-]{1,64}$/) }))
export const person = checked(z.object({ email: text }))
export const newcomer = checked(z.object({ email: text, name: text.optional(), role }))
export const personInRole = checked(z.object({ email: text, role }))
