import { type Catalogue, catalogueOf } from '../counted/catalogue.js'
import { countedCommands } from '../counted/commands.js'
import { explain } from '../counted/pages.js'
import { callback, flag, withDefaults } from '../options.js'
import { createPager } from '../pager.js'
import { invalid } from '../paginator-error.js'
import { type Client, delegateOf } from './internals.js'
import { listOf } from './list.js'
import { prismaSource } from './prisma-source.js'
import { type CursorFormat, rowCursors } from './row-cursors.js'
import { openTable, type Row } from './table.js'
import type {
  CursorPaginationOptions,
  PageIndex,
  PageNumberPaginationOptions,
  PaginationExtension,
  PaginationOptions,
  Paginator,
  PaginatorOptions,
} from './types.js'

/**
 * The extension that gives every model `paginate`, and the client `$counted`.
 *
 * @example
 * const prisma = client.$extends(pagination({ pages: { limit: 10, includePageCount: true } }))
 */
export function pagination<Defaults extends PaginationOptions>(
  options?: Defaults,
): PaginationExtension<Defaults> {
  const { counted, ...defaults } = withDefaults<PaginationOptions>({}, options)
  const paginateIn = paginatorOf(defaults)

  function extend(client: Client): unknown {
    const catalogue = catalogueOf(counted, (model) => {
      const delegate = delegateOf(client, model)
      return delegate?.$name ? openTable(delegate, true) : undefined
    })
    return client.$extends({
      name: 'pagination',
      model: { $allModels: { paginate: paginateIn(catalogue) } },
      client: { $counted: countedCommands(catalogue) },
    })
  }
  return extend as PaginationExtension<Defaults>
}

/**
 * A `paginate` method with defaults, for some models.
 *
 * @example
 * const paginate = createPaginator({ pages: { limit: 10 } })
 * const prisma = client.$extends({ model: { user: { paginate } } })
 */
export function createPaginator<Defaults extends PaginatorOptions>(
  options?: Defaults,
): Paginator<Defaults> {
  const { counted, ...defaults } = withDefaults<PaginationOptions>({}, options)
  if (counted) throw invalid('counted', 'none, since only pagination() takes it', counted)
  // The rows' type follows from the model and the arguments, which only `Paginator` can express.
  return paginatorOf(defaults)(new Map()) as Paginator<Defaults>
}

/**
 * The `paginate` method without defaults, for some models.
 *
 * @example
 * const prisma = client.$extends({ model: { user: { paginate } } })
 */
export const paginate = createPaginator()

function paginatorOf({ pages, cursor, snapshot = true }: PaginatorOptions) {
  const ownSnapshot = flag('snapshot', snapshot)

  return (catalogue: Catalogue) =>
    function paginate(this: unknown, args?: unknown) {
      const open = () => {
        const list = listOf(openTable(this, ownSnapshot), args)
        return { list, counted: catalogue.get(list.table.model.name)?.indexes ?? [] }
      }

      function pagerFor(keyed: boolean, options: CursorFormat & { index?: PageIndex | undefined }) {
        const { list, counted } = open()
        if (keyed && list.order.columns.length === 0) {
          throw invalid(
            'model',
            'one with a unique key, to make cursors from',
            list.table.model.name,
          )
        }
        const index = callback('index', options.index)
        const source = prismaSource(list, { keyed, index, counted })
        const getCursor = callback('getCursor', options.getCursor)
        const parseCursor = callback('parseCursor', options.parseCursor)
        return createPager(source, rowCursors(list, source, { getCursor, parseCursor }))
      }

      return {
        async withPages(given?: PageNumberPaginationOptions) {
          const options = withDefaults({ getCursor: cursor?.getCursor, ...pages }, given)
          return pagerFor(options.includeCursors === true, options).withPages(options)
        },
        async withCursor(given?: CursorPaginationOptions<Row, unknown>) {
          const options = withDefaults(cursor, given)
          return pagerFor(true, options).withCursor(options)
        },
        async explain() {
          const { list, counted } = open()
          return explain(list, counted)
        },
      }
    }
}
