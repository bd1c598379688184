// Everything that leans on Prisma's private members is in this file.

import { type Model, readSchema } from './schema.js'

type Args = Record<string, unknown>

export interface Query<Result> extends Promise<Result> {
  requestTransaction(transaction: object): Promise<Result>
}

interface Config {
  inlineSchema: string
  adapter?: { options?: { schema?: string } }
  /** Prisma 6 may have a URL in place of an adapter: given to the client, or else in the schema. */
  overrideDatasources?: Record<string, { url?: string }>
  inlineDatasources?: Record<string, { url?: { value?: string; fromEnvVar?: string } }>
}

export interface Client {
  $extends(extension: object): Client
  $queryRawUnsafe<Result>(text: string, ...values: unknown[]): Promise<Result[]>
  $executeRawUnsafe(text: string): Promise<number>
  $transaction<Result>(work: (client: Client) => Promise<Result>, options: object): Promise<Result>
  _activeProvider: string
  _engineConfig: Config
  _globalOmit?: Record<string, Args>
  _originalClient: Client
  _extensions: {
    getAllQueryCallbacks(model: string, operation: string): unknown[]
    getAllModelExtensions(model: string): Args | undefined
    getAllComputedFields(model: string): Args | undefined
    getAllClientExtensions(): { $replica?: (this: Client) => Client } | undefined
  }
  _request(this: Client): Promise<unknown>
  _createPrismaPromise<Result>(run: (transaction?: object) => Promise<Result>): Promise<Result>
}

export interface Delegate {
  $name: string
  /** The client, less its last extension. */
  $parent: Client
  fields: object
  findMany(args: object): Query<unknown>
  count(args: object): Query<unknown>
  findRaw(): Query<unknown>
}

/** What Prisma knows of a delegate, and does not tell. */
export interface Facts {
  model: Model
  provider: string
  hasAdapter: boolean
  /** The fields that the client's `omit` option hides. */
  omitted: Args
  /** The columns that the client knows, which leaves out those marked `@ignore`. */
  scalars: string[]
  hasQueryExtensions: boolean
  hasComputedFields: boolean
}

interface Internals extends Facts {
  defaultSchema: string
  /** The client that the delegate belongs to, with every extension. */
  extended: Client
  /** Set under `@prisma/extension-read-replicas`. */
  pickReplica: (() => Client) | undefined
}

const schemas = new WeakMap<object, Map<string, Model>>()
const known = new WeakMap<Delegate, Internals>()

export function internalsOf(delegate: Delegate): Internals {
  const internals = known.get(delegate) ?? inspect(delegate)
  known.set(delegate, internals)
  return internals
}

function inspect(delegate: Delegate): Internals {
  const { $name: name, $parent: client } = delegate
  const { _activeProvider: provider, _engineConfig: config } = client
  const models = schemas.get(config) ?? readSchema(config.inlineSchema, provider)
  schemas.set(config, models)

  const extended = extendedClientOf(delegate)
  const { _extensions: extensions } = extended
  const isExtended = (operation: string) =>
    extensions.getAllQueryCallbacks(propertyOf(name), operation).length > 0 ||
    extensions.getAllModelExtensions(name)?.[operation] !== undefined
  return {
    model: models.get(name) as Model,
    provider,
    hasAdapter: Boolean(config.adapter),
    defaultSchema: schemaIn(config) ?? 'public',
    omitted: client._globalOmit?.[propertyOf(name)] ?? {},
    extended,
    scalars: Object.keys(delegate.fields),
    hasComputedFields: Object.keys(extensions.getAllComputedFields(name) ?? {}).length > 0,
    hasQueryExtensions: ['findMany', 'count'].some(isExtended),
    pickReplica: extensions.getAllClientExtensions()?.$replica?.bind(client),
  }
}

function schemaIn({ adapter, overrideDatasources = {}, inlineDatasources = {} }: Config) {
  if (adapter) return adapter.options?.schema
  const { env = {} } = (globalThis as { process?: { env?: Args } }).process ?? {}
  const inline = Object.values(inlineDatasources)[0]?.url
  const url =
    Object.values(overrideDatasources)[0]?.url ?? inline?.value ?? env[inline?.fromEnvVar ?? '']
  return new URLSearchParams(String(url).split('?')[1]).get('schema')
}

/** A delegate shows its own client only by sending it a request, so one is sent and stopped. */
function extendedClientOf(delegate: Delegate): Client {
  const root = delegate.$parent._originalClient
  const request = root._request
  let receiver = delegate.$parent
  root._request = async function () {
    receiver = this
  }
  try {
    delegate.findRaw().requestTransaction({})
  } finally {
    root._request = request
  }
  return receiver
}

export function transactionOf(client: Client): Promise<object | undefined> {
  return client._createPrismaPromise(async (transaction) => transaction)
}

/** `orderLine` for the model `OrderLine`. */
export const propertyOf = (model: string) => model.charAt(0).toLowerCase() + model.slice(1)

export function delegateOf(client: Client, model: string): Delegate {
  return (client as unknown as Args)[propertyOf(model)] as Delegate
}
