import { primary } from '#app/database/primary.server.ts'
import { isReadOnly } from '#app/database/read-only.ts'
import { readerAddress } from '#app/posts/reader.server.ts'
import { badParameter } from '#app/posts/refusal.ts'
import { atShutdown } from '#app/posts/shutdown.server.ts'
import { publicSite } from '#app/posts/site.server.ts'
import { readSettings } from '#app/settings.server.ts'
import { today } from './days.ts'
import { storeViews } from './store.ts'
import { Tally } from './tally.ts'

/** Only those that run scripts get this far, and they say what they are. Cubot makes phones. */
const CRAWLER =
  /(?<!cu)bot\b|crawl|spider|slurp|preview|prerender|lighthouse|google-?(other|inspection)|\+http/i

const ownSite = siteOf(readSettings().siteUrl)

const tally = new Tally(async (views) => {
  const site = await publicSite()
  if (site.views === 'off') return
  await storeViews(primary, today(site.timezone), views).catch((error) => {
    if (!isReadOnly(error)) throw error
  })
})

atShutdown(() => tally.flush())

/** Notes a view, and asks the database nothing. Whether the post exists is found out later. */
export async function beaconResponse(request: Request): Promise<Response> {
  const { headers } = request
  const form = new URLSearchParams(await request.text())
  const post = form.get('post') ?? ''
  if (!/^\d{1,9}$/.test(post)) throw badParameter('"post" must be the id of a post')

  const browser = headers.get('user-agent') ?? ''
  if (!CRAWLER.test(browser) && !headers.has('sec-purpose')) {
    const reader = Bun.hash(`${readerAddress()}\n${browser}\n${headers.get('accept-language')}`)
    const site = siteOf(form.get('from') ?? '')
    tally.add({ postId: Number(post), reader: String(reader), site: site === ownSite ? '' : site })
  }
  return new Response(null, { status: 204 })
}

/** "example.com" of any of its addresses, or empty for what is no site. */
function siteOf(address: string): string {
  const name = URL.parse(address)?.hostname.replace(/^www\.|\.$/g, '') ?? ''
  return /^[a-z\d][a-z\d.-]{0,99}$/.test(name) ? name : ''
}
