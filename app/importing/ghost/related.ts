import { timeZoneNamed } from '#app/content/time-zone.ts'
import { asText, type Row } from './rows.ts'

/** The tables around `posts`, indexed as they are asked for. */
export class Related {
  readonly zone: string | undefined
  private readonly indexes = new Map<string, Map<string, Row[]>>()

  constructor(private readonly tables: Map<string, Row[]>) {
    this.zone = timeZoneNamed(this.setting('timezone', 'active_timezone'))
  }

  /** The rows whose `column` holds `value`, in the order that the author gave them. */
  where(table: string, column: string, value: unknown): Row[] {
    const index = this.indexes.getOrInsertComputed(`${table}.${column}`, () =>
      Map.groupBy(this.tables.get(table) ?? [], (row) => asText(row[column])),
    )
    const rows = (asText(value) && index.get(asText(value))) || []
    return rows.toSorted((a, b) => Number(a.sort_order ?? 0) - Number(b.sort_order ?? 0))
  }

  /** A setting, by each name that it has had. */
  setting(...keys: string[]): string {
    return String(keys.flatMap((key) => this.where('settings', 'key', key))[0]?.value ?? '').trim()
  }
}
