import { withDefaults } from '../options.js'

export interface PaginatorConfig {
  /** The origin that each `route` is joined to. */
  baseUrl?: string | undefined
  route?: string | undefined
  /** Default `page`. */
  pageParam?: string | undefined
  /** Default 15, at most 10,000. */
  per_page?: number | undefined
  /** Refuse a page or a size that is not a whole number, instead of taking the nearest. */
  strict?: boolean | undefined
}

let config: PaginatorConfig = {}

/**
 * Sets defaults for every later call.
 *
 * @example
 * configure({ baseUrl: 'https://api.example.com', per_page: 20 })
 */
export function configure(options: PaginatorConfig): void {
  config = { ...config, ...options }
}

export function getConfig(): Readonly<PaginatorConfig> {
  return { ...config }
}

export function resetConfig(): void {
  config = {}
}

/** A call's own `baseUrl` and `route` mean more than the configured ones, so those stay out. */
export function withConfig<Options extends PaginatorConfig>(options: Options | undefined) {
  const { per_page, pageParam, strict } = config
  return withDefaults({ per_page, pageParam, strict } as Partial<Options>, options)
}
