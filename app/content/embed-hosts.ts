/** The hosts whose pages a post may show in an `<iframe>`, always over HTTPS. */
export const embedHosts: string[] = [
  'www.youtube-nocookie.com',
  'www.youtube.com',
  'player.vimeo.com',
  'open.spotify.com',
  'w.soundcloud.com',
  'bandcamp.com',
  'codepen.io',
  'codesandbox.io',
  'stackblitz.com',
  'jsfiddle.net',
  'speakerdeck.com',
  'www.slideshare.net',
  'www.openstreetmap.org',
]
