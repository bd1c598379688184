import { formatSize, limits } from '#app/content/limits.ts'

/** Sends a file, and gives the address that a post names it by. `fetch` cannot tell its progress. */
export function upload(file: File, onProgress: (share: number) => void): Promise<string> {
  const { promise, resolve, reject } = Promise.withResolvers<string>()
  if (file.size > limits.attachmentBytes) {
    const limit = formatSize(limits.attachmentBytes)
    reject(new Error(`${file.name} was not added. It is over the limit of ${limit}.`))
    return promise
  }
  const request = new XMLHttpRequest()
  request.open('POST', `/admin/uploads?${new URLSearchParams({ name: file.name })}`)
  request.responseType = 'json'
  request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total)
  request.onloadend = () => {
    const { src, error } = request.response ?? {}
    const lost = `${file.name} was not added. Check your connection, and try again.`
    if (src) resolve(src)
    else reject(new Error(error?.message ?? lost))
  }
  request.send(file)
  return promise
}

/** Where the admin sees a file that readers cannot yet. */
export const privately = (src: string) => src.replace(/^\/media\//, '/admin/uploads/')
