import { embedHosts } from '#app/content/embed-hosts.ts'
import { type Element, el } from './tree.ts'

const youtube =
  /^(?:(?:youtube(?:-nocookie)?\.com)\/(?:watch\?(?:.*&)?v=|embed\/|shorts\/|live\/|v\/)|youtu\.be\/)(?!videoseries)([\w-]{11})/

/** From the address of a page, less its scheme and `www.`, to the address of its player. */
const players: [page: RegExp, player: (match: RegExpExecArray, url: URL) => string][] = [
  [youtube, ([, id], url) => `https://www.youtube-nocookie.com/embed/${id}${startAt(url)}`],
  [
    /^vimeo\.com\/(\d+)(?:\/(\w+))?/,
    ([, id, key]) => `https://player.vimeo.com/video/${id}${key ? `?h=${key}` : ''}`,
  ],
  [
    /^open\.spotify\.com\/((?:track|album|playlist|episode|show|artist)\/\w+)/,
    ([, item]) => `https://open.spotify.com/embed/${item}`,
  ],
  [
    /^(?:api\.)?soundcloud\.com\/./,
    (_, url) => `https://w.soundcloud.com/player/?url=${encodeURIComponent(url.href)}`,
  ],
  [/^codepen\.io\/([\w-]+)\/pen\/(\w+)/, ([, by, id]) => `https://codepen.io/${by}/embed/${id}`],
]

function startAt({ searchParams }: URL): string {
  const time = searchParams.get('start') ?? searchParams.get('t') ?? ''
  const [, h = 0, m = 0, s = 0] = /^(?:(\d+)h)?(?:(\d+)m)?(\d+)?/.exec(time) ?? []
  const seconds = Number(h) * 3600 + Number(m) * 60 + Number(s)
  return seconds ? `?start=${seconds}` : ''
}

/** A player for the page at `address` where Folio can show one, else a link to it. */
export function embedPage(address: string, title?: string): Element {
  const url = webUrl(address)
  const page = url ? url.host.replace(/^(www|m)\./, '') + url.pathname + url.search : ''
  for (const [pattern, player] of players) {
    const match = pattern.exec(page)
    if (match && url) return frame(player(match, url), title)
  }
  const href = address.startsWith('//') ? `https:${address}` : address
  if (/\.(mp3|m4a|ogg|wav|flac)$/i.test(href)) return el('audio', { src: href, controls: '' })
  if (/\.(mp4|m4v|webm|ogv|mov)$/i.test(href)) return el('video', { src: href, controls: '' })
  return el('p', {}, [el('a', { href }, [title || href])])
}

/** The seed removes a frame from a host that it does not know, so such a frame becomes a link. */
export function embedFrame(address: string, title?: string): Element {
  const url = webUrl(address)
  if (!url || !embedHosts.includes(url.host) || url.pathname.startsWith('/v/')) {
    return embedPage(address, title)
  }
  url.protocol = 'https:'
  return frame(url.href, title)
}

const frame = (src: string, title?: string) =>
  el('iframe', { src, title: title || `Embedded from ${new URL(src).host}`, allowfullscreen: '' })

const webUrl = (address: string) =>
  /^(https?:)?\/\//i.test(address) ? URL.parse(address.replace(/^\/\//, 'https://')) : null
