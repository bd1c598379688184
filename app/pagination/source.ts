/** One value of a row's place in the order. A `Decimal` travels as its string. */
export type SortValue = string | number | bigint | boolean | Date | null

/** A row's place in a total order: one value for each sort column, the tie-breaker last. */
export type SortKey = readonly SortValue[]

export interface SliceRequest {
  offset: number
  /** `null` asks for every row. */
  limit: number | null
  withTotal: boolean
}

export interface SeekRequest {
  direction: 'forward' | 'backward'
  /** The place to go on from, itself excluded. `null` is the list's start, or backward its end. */
  from: SortKey | null
  /** `null` asks for every row in that direction. */
  limit: number | null
  withTotal: boolean
}

/** A run of neighbouring rows, read from one snapshot. */
export interface Run<Row> {
  /** In the list's order, whichever way they were sought. */
  rows: Row[]
  hasBefore: boolean
  hasAfter: boolean
  /** The length of the whole list. May be `null` unless `withTotal` asked for it. */
  total: number | null
}

/** An ordered list that can be paged: all that the pager needs to know of where rows live. */
export interface PageSource<Row> {
  slice(request: SliceRequest): Promise<Run<Row>>
  seek(request: SeekRequest): Promise<Run<Row>>
  /** Asked only of the first and the last row of a run. */
  keyOf(row: Row): SortKey
  /** Whether a key read from a cursor, which anyone can forge, fits this list's order. */
  accepts(key: SortKey): boolean
  /** Names the order, so that a cursor made for another one is refused. */
  order?: string
}
