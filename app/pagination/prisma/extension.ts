import { Prisma } from '@prisma/client/extension'
import { callback, flag, withDefaults } from '../options.js'
import { createPager } from '../pager.js'
import { invalid } from '../paginator-error.js'
import { listOf } from './list.js'
import { prismaSource } from './prisma-source.js'
import { type CursorFormat, rowCursors } from './row-cursors.js'
import { openTable, type Row } from './table.js'
import type {
  CursorPaginationOptions,
  PageIndex,
  PageNumberPaginationOptions,
  Paginator,
  PaginatorOptions,
} from './types.js'

/**
 * A `paginate` method with defaults, for some models.
 *
 * @example
 * const paginate = createPaginator({ pages: { limit: 10 } })
 * const prisma = client.$extends({ model: { user: { paginate } } })
 */
export function createPaginator<Defaults extends PaginatorOptions>(
  defaults?: Defaults,
): Paginator<Defaults> {
  const { pages, cursor, snapshot = true } = withDefaults<PaginatorOptions>({}, defaults)
  const ownSnapshot = flag('snapshot', snapshot)

  function paginate(this: unknown, args?: unknown) {
    const pagerFor = (
      keyed: boolean,
      options: CursorFormat & { index?: PageIndex | undefined },
    ) => {
      const list = listOf(openTable(this, ownSnapshot), args)
      if (keyed && list.order.columns.length === 0) {
        throw invalid('model', 'one with a unique key, to make cursors from', list.table.model.name)
      }
      const source = prismaSource(list, { keyed, index: callback('index', options.index) })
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
    }
  }

  // The rows' type follows from the model and the arguments, which only `Paginator` can express.
  return paginate as Paginator<Defaults>
}

/**
 * The `paginate` method without defaults, for some models.
 *
 * @example
 * const prisma = client.$extends({ model: { user: { paginate } } })
 */
export const paginate = createPaginator()

/**
 * The extension that gives every model `paginate`.
 *
 * @example
 * const prisma = client.$extends(pagination({ pages: { limit: 10, includePageCount: true } }))
 */
export function pagination<Defaults extends PaginatorOptions>(defaults?: Defaults) {
  return Prisma.defineExtension({
    name: 'pagination',
    model: { $allModels: { paginate: createPaginator(defaults) } },
  })
}
