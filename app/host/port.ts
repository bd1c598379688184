import { FolioError } from '#app/folio-error.ts'
import type { Settings } from '#app/settings.server.ts'

type Place = Pick<Settings, 'host' | 'port'>

/** Fails before the slow parts of a start if the site could not listen after them. */
export function checkPort(place: Place): void {
  listening(place, (where) =>
    Bun.listen({ ...where, exclusive: true, socket: { data() {} } }),
  ).stop(true)
}

export function listening<Server>(
  { host, port }: Place,
  listen: (where: { hostname: string; port: number }) => Server,
): Server {
  try {
    return listen({ hostname: host, port })
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'EADDRINUSE') {
      throw new FolioError(
        `Port ${port} is already in use. Stop what uses it, or set PORT to another.`,
      )
    }
    if (code === 'EACCES') {
      throw new FolioError(`This user may not listen on port ${port}. Set PORT to 1024 or above.`)
    }
    throw new FolioError(
      `Cannot listen on ${host} (${code}). Set HOST to an address of this machine.`,
    )
  }
}
