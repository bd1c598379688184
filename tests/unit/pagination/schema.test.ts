import { expect, test } from 'bun:test'
import { readSchema } from '#app/pagination/prisma/schema.ts'

const SOURCE = `
// model Ghost {
model Account {
  email   String  @unique(map: "one_email") @map(name: "e-mail") // @id
  note    String  @default("} // @id \\" @map(") @db.VarChar(20)
  nick    String? @unique
  code    String  @unique(where: raw("active"))
  region  Int
  número  Int     @id
  seen    DateTime @db.Timestamptz
  made    DateTime @db.Timestamptz(3)
  tags    String[]
  words   Unsupported("tsvector")?
  /* old  Int @unique */

  @@unique(
    name: "place",
    fields: [region(sort: Desc), note(length: 5, sort: Asc)]
  )
  @@unique([region], where: {
    code: "x"
  })
  @@map("all accounts")
  @@schema("billing")
}

view Totals {
  sum Int
}
`

const names = (fields) => fields.map((field) => field.name)

test.each([
  ['LF', SOURCE],
  ['CRLF and tabs', SOURCE.replaceAll('\n', '\r\n').replace(/ {2,}/g, '\t')],
])('a schema is read past its comments, strings and line breaks (%s)', (_, source) => {
  const models = readSchema(source, 'postgresql')
  const { dbName, dbSchema, fields, keys } = models.get('Account')
  const where = (test) => names([...fields.values()].filter(test))

  expect([...models.keys()]).toEqual(['Account', 'Totals'])
  expect([dbName, dbSchema, fields.size]).toEqual(['all accounts', 'billing', 10])
  expect(keys.map(names)).toEqual([['número'], ['email'], ['region', 'note']])
  expect(where((field) => field.optional)).toContain('nick')
  expect(where((field) => field.fine)).toEqual(['seen'])
  expect(where((field) => field.list)).toEqual(['tags'])
  expect(where((field) => field.column !== field.name)).toEqual(['email'])
  expect(fields.get('note').native).toBe('VarChar')
  expect(models.get('Totals').keys).toEqual([])
})
