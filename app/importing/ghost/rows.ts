import { JSONParser } from '@streamparser/json'
import type { ExportFile } from '../export-file.ts'

/** An object from the export. Versions differ in their fields, so any may be missing. */
export type Row = Record<string, unknown>

export const asRow = (value: unknown): Row =>
  value && typeof value === 'object' ? (value as Row) : {}
export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])
export const asText = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : ''

/** SQLite, MySQL and the settings table each have their own way to say yes. */
export const isTrue = (value: unknown): boolean => ['true', '1'].includes(String(value))

/** Each row of each table, with or without the `db` wrapper that the admin's export adds. */
export async function* tableRows(file: ExportFile): AsyncGenerator<[table: string, row: Row]> {
  const ready: [string, Row][] = []
  const parser = new JSONParser({ paths: ['$.db.*.data.*.*', '$.data.*.*'], keepStack: false })
  parser.onValue = ({ value, stack }) => ready.push([String(stack.at(-1)?.key), asRow(value)])

  for await (const piece of file.pieces()) {
    try {
      parser.write(piece)
    } catch (error) {
      const cause = (error as Error).message.replace(/ in state \w+|\s+(?=\s)/g, '').slice(0, 120)
      throw file.fault(`is not valid JSON (${cause}). Export the blog again.`)
    }
    yield* ready.splice(0)
  }
  if (!parser.isEnded)
    throw file.fault('is cut off: it ends in the middle of the JSON. Export the blog again.')
}
