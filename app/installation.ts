import { sep } from 'node:path'

/** The folder that holds Folio's own `package.json`, whether this runs from `app` or from a build. */
export const packageRoot = import.meta.dirname.replace(
  /\/(app|\.output\/[^/]+\/server(\/assets)?)$/,
  '',
)

/** Whether Folio runs as another project's dependency, rather than from a checkout. */
export const isDependency = packageRoot.split(sep).includes('node_modules')
