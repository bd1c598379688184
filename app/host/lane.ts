import { isFunctionCall, isPublicFunction } from '#app/content/start-internals.ts'

type HasHandler = (method: string, path: string) => boolean

/** The router takes `/Admin` and `/%61dmin` for `/admin`, so the host must too. */
export const isWithin = (path: string, folder: string): boolean =>
  `${path.includes('%') ? decodeURIComponent(path) : path}/`.toLowerCase().startsWith(`${folder}/`)

export const isRead = (method: string): boolean => method === 'GET' || method === 'HEAD'

/**
 * The one rule. The admin, every server function that is not declared public, and every write that
 * a route takes are private. All else is public: it can only be read, and is the same for everyone.
 */
export function isPrivate(method: string, path: string, hasHandler: HasHandler): boolean {
  if (isFunctionCall(path)) return !isPublicFunction(path)
  return isWithin(path, '/admin') || (!isRead(method) && hasHandler(method, path))
}
