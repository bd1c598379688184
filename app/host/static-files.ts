import { join } from 'node:path'
import { cacheControl, securityHeaders } from './headers.ts'
import { StoredResponse } from './stored-response.ts'

/** The build's browser files by address. A request is looked up here and never touches the disk. */
export async function loadStaticFiles(folder: string, siteUrl: string) {
  const files = new Map<string, StoredResponse>()
  for await (const name of new Bun.Glob('**').scan({ cwd: folder, dot: true })) {
    const file = Bun.file(join(folder, name))
    const headers = {
      ...securityHeaders(siteUrl),
      'content-type': file.type,
      'cache-control': name.startsWith('assets/')
        ? cacheControl.hashedFile
        : cacheControl.namedFile,
    }
    files.set(
      encodeURI(`/${name}`),
      new StoredResponse(200, headers, await file.bytes(), 'thorough'),
    )
  }
  return files
}
