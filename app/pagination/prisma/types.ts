import type { Prisma } from '@prisma/client/extension'
import type { CountedCommands } from '../counted/commands.js'
import type { CountedLists } from '../counted/declaration.js'
import type { Explanation } from '../counted/pages.js'
import type { CursorMeta, PageNumberPaginationMeta } from '../meta.js'
import type { CursorOptions, Flag, PagesOptions } from '../pager.js'

// biome-ignore lint/suspicious/noExplicitAny: the caller's rows and client, which only they can name
type Theirs = any

export type GetCursorFunction<Row> = (row: Row) => string
export type ParseCursorFunction<Unique> = (cursor: string) => Unique

/** Where an index found a row. */
export interface IndexEntry<Where = unknown> {
  /** The length of the whole list. */
  total: number
  /** Keeps the rows from some place at or before the wanted one. Default: all. */
  where?: Where | undefined
  /** How many of those come before the wanted row. Default 0. */
  skip?: number | undefined
}

/**
 * Finds the row at `offset` in kept counts, in place of `OFFSET` and `count`. It should query
 * through `client`, the transaction that the page is then read in.
 */
export type PageIndex<Where = unknown> = (
  offset: number,
  client: Theirs,
) => IndexEntry<Where> | Promise<IndexEntry<Where>>

export interface PageNumberPaginationOptions<
  Count extends Flag = Flag,
  Cursors extends Flag = Flag,
  Row = Theirs,
  Where = Theirs,
> extends PagesOptions<Count, Cursors> {
  /** Writes the cursors of `includeCursors`. Default: the one set for cursor pages. */
  getCursor?: GetCursorFunction<Row> | undefined
  index?: PageIndex<Where> | undefined
}

export interface CursorPaginationOptions<Row, Unique, Total extends Flag = Flag, Where = Theirs>
  extends CursorOptions<Total> {
  /** Writes a cursor that names this row. */
  getCursor?: GetCursorFunction<Row> | undefined
  /** Reads such a cursor into the row's unique fields. */
  parseCursor?: ParseCursorFunction<Unique> | undefined
  /** Gives `includeTotal` its total. */
  index?: PageIndex<Where> | undefined
}

export interface PaginatorOptions {
  pages?: Partial<Pick<PagesOptions, 'limit' | 'includePageCount' | 'includeCursors'>>
  cursor?: Partial<Omit<CursorPaginationOptions<Theirs, Theirs>, 'after' | 'before' | 'index'>>
  /** `false` opens no transaction, for a driver that has none. Rows and total may then differ. */
  snapshot?: boolean
}

export interface PaginationOptions extends PaginatorOptions {
  /** Lists whose numbered pages cost the same at any depth. Apply the SQL of `$counted.sql()`. */
  counted?: CountedLists
}

type Nothing = Record<never, never>

/** Written out, because the type that Prisma infers lies at another path in each of its versions. */
export type PaginationExtension<Defaults extends PaginatorOptions> = (client: Theirs) => {
  $extends: {
    extArgs: {
      result: Nothing
      query: Nothing
      model: { $allModels: { paginate: () => Paginator<Defaults> } }
      client: { $counted: () => CountedCommands }
    }
  }
}

/** `limit` must be given, unless it has a default. */
type Call<Options extends { limit: unknown }, Defaults> = Defaults extends { limit: number | null }
  ? [options?: Omit<Options, 'limit'> & { limit?: number | null | undefined }]
  : [options: Options]

type DefaultFlag<Defaults, Name extends string> = Defaults extends {
  [Key in Name]: infer Value extends boolean
}
  ? Value
  : false

type FindMany<Model> = Prisma.Args<Model, 'findMany'>

export interface ModelPager<Model, Rows extends unknown[], Defaults extends PaginatorOptions> {
  /**
   * One numbered page.
   *
   * @example
   * const [users, meta] = await prisma.user.paginate().withPages({ page: 2, limit: 10 })
   */
  withPages<
    Count extends Flag = DefaultFlag<Defaults['pages'], 'includePageCount'>,
    Cursors extends Flag = DefaultFlag<Defaults['pages'], 'includeCursors'>,
  >(
    ...call: Call<
      PageNumberPaginationOptions<Count, Cursors, Rows[number], FindMany<Model>['where']>,
      Defaults['pages']
    >
  ): Promise<[Rows, PageNumberPaginationMeta<Count, Cursors>]>

  /**
   * The page after or before a cursor.
   *
   * @example
   * const [users, meta] = await prisma.user.paginate().withCursor({ after, limit: 10 })
   */
  withCursor<Total extends Flag = DefaultFlag<Defaults['cursor'], 'includeTotal'>>(
    ...call: Call<
      CursorPaginationOptions<
        Rows[number],
        NonNullable<FindMany<Model>['cursor']>,
        Total,
        FindMany<Model>['where']
      >,
      Defaults['cursor']
    >
  ): Promise<[Rows, CursorMeta<Total>]>

  /**
   * Whether a counted index answers this list's numbered pages and totals, and why.
   *
   * @example
   * const { counted, reason } = await prisma.order.paginate({ where, orderBy }).explain()
   */
  explain(): Promise<Explanation>
}

export type Paginator<Defaults extends PaginatorOptions> = <Model, Args>(
  this: Model,
  args?: Prisma.Exact<Args, Omit<FindMany<Model>, 'cursor' | 'take' | 'skip'>>,
) => ModelPager<Model, Prisma.Result<Model, Args, 'findMany'>, Defaults>
