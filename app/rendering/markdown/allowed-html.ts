const words = (list: string) => list.trim().split(/\s+/)

export const allowedTags = words(`
  a abbr address aside b bdi bdo blockquote br caption cite code col colgroup dd del details dfn div
  dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i input ins kbd li mark meter ol p pre progress q
  rp rt ruby s samp section small span strong sub summary sup table tbody td tfoot th thead time tr
  u ul var wbr
  audio iframe img picture source track video
  math merror mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow ms mspace
  msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover semantics
`)

/** Elements that go with all that is inside them, since that is not prose. */
export const droppedTags = words('script style textarea option template svg title annotation')

export const allowedAttributes = {
  '*': words('id title lang dir'),
  a: words('href download'),
  audio: words('src controls loop muted preload'),
  blockquote: words('cite'),
  col: words('span'),
  colgroup: words('span'),
  details: words('open'),
  iframe: words('src width height allowfullscreen loading referrerpolicy'),
  img: words('src alt width height loading decoding'),
  input: words('type checked disabled aria-label'),
  li: words('value'),
  math: words('display'),
  meter: words('value min max'),
  ol: words('start reversed type'),
  pre: words('data-title data-lines'),
  progress: words('value max'),
  section: words('aria-label'),
  source: words('src type'),
  td: words('colspan rowspan align'),
  th: words('colspan rowspan align scope'),
  time: words('datetime'),
  track: words('src kind srclang label default'),
  video: words('src poster width height controls autoplay loop muted playsinline preload'),
}

/** Only the classes that Folio styles: any other could borrow the look of the page around the post. */
export const allowedClasses = {
  a: ['footnote-backref'],
  code: ['language-*'],
  details: ['markdown-alert*'],
  div: ['markdown-alert*'],
  li: ['task-list-item'],
  p: ['markdown-alert-title'],
  pre: ['language-*'],
  section: ['footnotes'],
  summary: ['markdown-alert-title'],
  sup: ['footnote-ref'],
}

export const allowedSchemes = words('http https mailto tel sms ftp irc ircs matrix xmpp gemini')
