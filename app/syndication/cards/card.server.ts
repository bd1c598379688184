import { plainTitle } from '#app/content/title.ts'
import { text } from '#app/posts/inputs.server.ts'
import { standalonePage } from '#app/posts/page.server.ts'
import { postBySlug } from '#app/posts/post.server.ts'
import { Refusal } from '#app/posts/refusal.ts'
import { publicSite } from '#app/posts/site.server.ts'

const FOLIO_ACCENT = '#a8371b'

/** The picture at one of `cardPath`'s addresses, for as long as its subject is public. */
export async function cardResponse(path: string): Promise<Response> {
  const site = await publicSite()
  const subject = path === 'site.png' ? { title: site.title, language: null } : await postAt(path)
  if (!subject) throw new Refusal(404, 'not_found', 'There is no such card')

  // The renderer is large, and a server that is asked for no card never loads it.
  const { drawCard } = await import('./draw.server.ts')
  const png = await drawCard({
    title: plainTitle(subject.title),
    siteName: site.title,
    host: new URL(site.url).hostname.replace(/^www\./, ''),
    language: subject.language ?? site.language,
    font: site.font,
    colour: site.shades?.light ?? FOLIO_ACCENT,
  })
  return new Response(png, { headers: { 'content-type': 'image/png' } })
}

function postAt(path: string) {
  const [, kind, name] = /^(posts|pages)\/([^/]+)\.png$/.exec(text.parse(path)) ?? []
  if (!name) return null
  return kind === 'posts' ? postBySlug(name) : standalonePage(name)
}
