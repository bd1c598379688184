import { dirname, sep } from 'node:path'

/** The folder that holds Folio's own `package.json`. */
export const packageRoot = dirname(import.meta.dirname)

/** Whether Folio runs as another project's dependency, rather than from a checkout. */
export const isDependency = packageRoot.split(sep).includes('node_modules')
