import { link } from './markup.ts'

const films = /\.(?:mp4|m4v|webm|ogv|mov)(?:[?#]|$)/i
const sounds = /\.(?:mp3|m4a|aac|ogg|oga|opus|wav|flac)(?:[?#]|$)/i
const youtubeUrl =
  /^(?:https?:)?\/\/(?:(?:www\.|m\.)?youtube(?:-nocookie)?\.com\/(?:watch\?(?:.*&)?v=|embed\/|shorts\/|live\/)|youtu\.be\/)(?!videoseries)([\w-]+)/
const vimeoUrl = /^(?:https?:)?\/\/(?:www\.|player\.)?vimeo\.com\/(?:video\/)?(\d+)/

const frame = (url: string, host: string) =>
  `<iframe src="${Bun.escapeHTML(url)}" title="${host} video" width="560" height="315" allowfullscreen></iframe>`

function youtube(typed: string, from?: string): string {
  const id =
    youtubeUrl.exec(typed)?.[1] ??
    /(?:v=|youtu\.be\/|embed\/|^)([\w-]*)(?:[?&#]|$)/.exec(typed)?.[1]
  const start = /^\d+/.exec(from ?? /[?&](?:t|start)=(\d+s?)(?:&|$)/.exec(typed)?.[1] ?? '')
  const query = start ? `?start=${start}` : ''
  return frame(`https://www.youtube-nocookie.com/embed/${id ?? ''}${query}`, 'YouTube')
}

const vimeo = (typed: string): string =>
  frame(
    `https://player.vimeo.com/video/${vimeoUrl.exec(typed)?.[1] ?? encodeURIComponent(typed)}`,
    'Vimeo',
  )

/** What plays the film or sound at a URL. Nothing, if the URL does not show that it is one. */
export function player(url: string): string | undefined {
  if (youtubeUrl.test(url)) return youtube(url)
  if (vimeoUrl.test(url)) return vimeo(url)
  const element = films.test(url) ? 'video' : sounds.test(url) && 'audio'
  return element ? `<${element} src="${Bun.escapeHTML(url)}"></${element}>` : undefined
}

/** Hosts that a theme names, with the page of an id on each. Their frames are not allowed. */
const pages = {
  bilibili: 'https://www.bilibili.com/video/',
  dailymotion: 'https://www.dailymotion.com/video/',
  twitch: 'https://www.twitch.tv/videos/',
}
const playsNothing = /^(?:assign|set|if|elsif|elif|unless|when|for)$|playlist|channel|subscribe/i
const switches = /^(?:autoplay|loop|muted)$/

/**
 * Every theme has its own shortcode, include or component for films and sound. Whatever its name,
 * its arguments say what it plays.
 */
export function themePlayer(
  name: string,
  named: Map<string, string>,
  positional: string[] = [],
): string | undefined {
  const values = [...positional, ...named.values()].map((value) => value.replace(/^url=/, ''))
  const host = `${name} ${named.get('provider') ?? named.get('type') ?? ''}`.toLowerCase()
  if (playsNothing.test(name)) return undefined
  const isPlayer = /video|audio|player|movie|film|sound|music|podcast|media|embed/.test(host)
  const typedId =
    [...named].find(([key]) =>
      /id$|^(?:v|video|src|url|path|file|link|content)$/i.test(key),
    )?.[1] ?? positional[0]
  // A variable that was not filled in is no id.
  const id = /^[\w-]+(?:[?&]|$)|\//.test(typedId ?? '') ? typedId : undefined

  if (id && /youtube|^yt\b/.test(host)) return youtube(id, named.get('start'))
  if (id && /vimeo/.test(host)) return vimeo(id)
  const page = Object.entries(pages).find(([known]) => host.includes(known))?.[1]
  if (id && page) return link(URL.canParse(id) ? id : page + id)
  if (named.has('youtube')) return youtube(named.get('youtube') ?? '')

  const files = values.filter((value) => films.test(value) || sounds.test(value))
  if (files.length > 0) return filePlayer(files, named, /audio|sound|music|podcast/.test(host))
  if (!isPlayer) return undefined
  const url = values.find((value) => /^https?:\/\//.test(value))
  return values.map(player).find(Boolean) ?? (url && link(url))
}

function filePlayer(files: string[], named: Map<string, string>, isSound: boolean): string {
  const element = isSound || !files.some((file) => films.test(file)) ? 'audio' : 'video'
  const options = [...named].map(([key, value]) => {
    if (switches.test(key)) return /^(?:false|no|0)$/i.test(value) ? '' : ` ${key}`
    return /^(?:poster|width)$/.test(key) ? ` ${key}="${Bun.escapeHTML(value)}"` : ''
  })
  const urls = files.map((file) => ` src="${Bun.escapeHTML(file)}"`)
  return urls.length === 1
    ? `<${element}${urls[0]}${options.join('')}></${element}>`
    : `<${element}${options.join('')}>${urls.map((url) => `<source${url}>`).join('')}</${element}>`
}
