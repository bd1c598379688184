/**
 * The one spelling under which an old URL is stored and looked up, so that `/2019/Café/`,
 * `2019/caf%C3%A9` and `/2019/café/index.html` meet. Of the query only WordPress's `?p=12` counts.
 */
export function redirectPath(url: string): string {
  const [, path = '', query = ''] = /^(?:https?:\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?/i.exec(url) ?? []
  const segments = decoded(path).normalize('NFC').toLowerCase().split('/').filter(Boolean)
  if (/^index\.(html?|php)$/.test(segments.at(-1) ?? '')) segments.pop()
  const postNumber = segments.length === 0 && /[?&](?:p|page_id)=(\d+)/.exec(query)?.[1]
  return postNumber ? `/?p=${postNumber}` : `/${segments.join('/')}`
}

function decoded(path: string): string {
  try {
    return decodeURI(path)
  } catch {
    return path
  }
}
