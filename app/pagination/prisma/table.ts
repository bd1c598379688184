// Everything that leans on Prisma's private members is in this file.

import { type Model, readSchema } from './schema.js'

export type Row = Record<string, unknown>
export type Where = Record<string, unknown>

/** Runs queries on one model, all on the same client or transaction. */
export interface Reader {
  client: unknown
  findMany(args: object): Promise<Row[]>
  count(args: object): Promise<number>
  sql<Result>(text: string, ...values: unknown[]): Promise<Result[]>
  /** The quoted name of a PostgreSQL table or type. */
  qualify(stored: Pick<Model, 'dbName' | 'dbSchema'>): string
}

export interface Table {
  model: Model
  provider: string
  /** The fields that the client's `omit` option hides. */
  omitted: Record<string, unknown>
  reader: Reader
  /** Runs `work` in the caller's transaction if there is one, else in a snapshot of its own. */
  snapshot<Result>(work: (reader: Reader) => Promise<Result>): Promise<Result>
}

interface Query<Result> extends Promise<Result> {
  requestTransaction(transaction: object): Promise<Result>
}

interface Client {
  _activeProvider: string
  _engineConfig: { inlineSchema: string; adapter?: { options?: { schema?: string } } }
  _globalOmit?: Record<string, Record<string, unknown>>
  _createPrismaPromise<Result>(run: (transaction?: object) => Promise<Result>): Promise<Result>
  $queryRawUnsafe<Result>(text: string, ...values: unknown[]): Promise<Result[]>
  $transaction<Result>(work: (client: Client) => Promise<Result>, options: object): Promise<Result>
}

interface Delegate {
  $name: string
  $parent: Client
  findMany(args: object): Query<Row[]>
  count(args: object): Query<number>
}

/** A plain query has no deadline, so a page should not fail on a transaction's few seconds. */
const PATIENCE_MS = 600_000

const schemas = new WeakMap<object, Map<string, Model>>()

export function openTable(context: unknown, ownSnapshot: boolean): Table {
  const delegate = context as Delegate
  const { $name: name, $parent: client } = delegate
  const { _activeProvider: provider, _engineConfig: config } = client
  const models = schemas.get(config) ?? readSchema(config.inlineSchema, provider)
  schemas.set(config, models)

  // `$parent` lacks the client's last extension, and so does a transaction opened on it. Queries
  // are therefore made by the caller's own delegate, and only sent through the transaction.
  function readerOn(connection: Client, transaction?: object): Reader {
    const send = <Result>(query: Query<Result>) =>
      transaction ? query.requestTransaction(transaction) : query
    const defaultSchema = config.adapter?.options?.schema ?? 'public'
    return {
      client: connection,
      findMany: async (args) => send(delegate.findMany(args)),
      count: async (args) => send(delegate.count(args)),
      sql: (text, ...values) => connection.$queryRawUnsafe(text, ...values),
      qualify: ({ dbName, dbSchema }) => `${quote(dbSchema ?? defaultSchema)}.${quote(dbName)}`,
    }
  }

  const reader = readerOn(client)
  const isolationLevel = /postgresql|mysql/.test(provider) ? 'RepeatableRead' : 'Serializable'
  return {
    model: models.get(name) as Model,
    provider,
    omitted: client._globalOmit?.[name.charAt(0).toLowerCase() + name.slice(1)] ?? {},
    reader,
    async snapshot(work) {
      if (!ownSnapshot || (await transactionOf(client))) return work(reader)
      return client.$transaction(
        async (connection) => work(readerOn(connection, await transactionOf(connection))),
        { isolationLevel, maxWait: PATIENCE_MS, timeout: PATIENCE_MS },
      )
    },
  }
}

function transactionOf(client: Client): Promise<object | undefined> {
  return client._createPrismaPromise(async (transaction) => transaction)
}

export function quote(identifier: string): string {
  return `"${identifier.replace(/"/g, '""')}"`
}

/** The entries of an argument, but for those that are `undefined` or `Prisma.skip`. */
export function givenEntries(argument: unknown): [string, unknown][] {
  return Object.entries(argument ?? {}).filter(
    ([, value]) => value !== undefined && !value?.ifUndefined,
  )
}
