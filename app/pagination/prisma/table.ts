import {
  type Client,
  type Delegate,
  delegateOf,
  type Facts,
  internalsOf,
  propertyOf,
  transactionOf,
} from './internals.js'
import type { Model } from './schema.js'

export type Row = Record<string, unknown>
export type Where = Record<string, unknown>

/** Takes a query's arguments as they leave for the database, and may change or answer them. */
export type LastStep = (args: Row, query: (args: Row) => Promise<unknown>) => Promise<unknown>

/** Runs queries on one model, all on the same client or transaction. */
export interface Reader {
  client: unknown
  findMany(args: object): Promise<Row[]>
  count(args: object): Promise<number>
  sql<Result>(text: string, ...values: unknown[]): Promise<Result[]>
  /** The quoted name of a PostgreSQL table or type. */
  qualify(stored: Pick<Model, 'dbName' | 'dbSchema'>): string
  schemaOf(stored: Pick<Model, 'dbSchema'>): string
  /** The same reader, with a step after all of the caller's query extensions. */
  endingIn(step: LastStep): Reader
}

export interface Table extends Facts {
  reader: Reader
  /** Runs `work` in the caller's transaction if there is one, else in a snapshot of its own. */
  snapshot<Result>(work: (reader: Reader) => Promise<Result>): Promise<Result>
  /** Runs a statement that writes, at read committed. */
  execute(sql: string): Promise<void>
}

interface Route {
  connection: Client
  transaction?: object | undefined
  isReplica?: boolean
  step?: LastStep
}

/** A plain query has no deadline, so a page should not fail on a transaction's few seconds. */
const PATIENCE = { maxWait: 600_000, timeout: 86_400_000 }

export function openTable(context: unknown, ownSnapshot: boolean): Table {
  const delegate = context as Delegate
  const { $name: name, $parent: client } = delegate
  const { extended, pickReplica, defaultSchema, ...facts } = internalsOf(delegate)

  // A transaction opened on `$parent` lacks the client's last extension. Queries are therefore made
  // by the caller's own delegate, and only sent through the transaction.
  async function run(route: Route, operation: 'findMany' | 'count', args: object) {
    const { connection, transaction, isReplica, step } = route
    const send = (from: Delegate, args: object, through = transaction) =>
      through ? from[operation](args).requestTransaction(through) : from[operation](args)
    if (!step && !isReplica) return send(delegate, args)
    if (step && !facts.hasQueryExtensions) return step(args as Row, (last) => send(delegate, last))

    const onReplica = (last: Row) => delegateOf(connection, name)[operation](last)
    const finish = ({ args, query }: { args: Row; query: (args: Row) => Promise<unknown> }) => {
      const onward = isReplica ? onReplica : query
      return step ? step(args, onward) : onward(args)
    }
    const finished = extended.$extends({ query: { [propertyOf(name)]: { [operation]: finish } } })
    return send(delegateOf(finished, name), args, transaction ?? (await transactionOf(connection)))
  }

  const schemaOf: Reader['schemaOf'] = ({ dbSchema }) => quote(dbSchema ?? defaultSchema)
  const readerOn = (route: Route): Reader => ({
    client: route.connection,
    findMany: (args) => run(route, 'findMany', args) as Promise<Row[]>,
    count: (args) => run(route, 'count', args) as Promise<number>,
    sql: (text, ...values) => route.connection.$queryRawUnsafe(text, ...values),
    qualify: (stored) => `${schemaOf(stored)}.${quote(stored.dbName)}`,
    schemaOf,
    endingIn: (step) => readerOn({ ...route, step }),
  })

  const reader = readerOn({ connection: client })
  const isolationLevel = /postgresql|mysql/.test(facts.provider) ? 'RepeatableRead' : 'Serializable'
  return {
    ...facts,
    reader,
    async snapshot(work) {
      if (!ownSnapshot || (await transactionOf(client))) return work(reader)
      // The replicas' extension sends every transaction to the primary, so ours opens on a replica.
      const isReplica = pickReplica !== undefined
      return (pickReplica?.() ?? client).$transaction(
        async (connection) =>
          work(readerOn({ connection, transaction: await transactionOf(connection), isReplica })),
        { isolationLevel, ...PATIENCE },
      )
    },
    async execute(sql) {
      const options = { isolationLevel: 'ReadCommitted', ...PATIENCE }
      await client.$transaction((connection) => connection.$executeRawUnsafe(sql), options)
    },
  }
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
