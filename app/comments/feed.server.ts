// A feed reader cannot sign in, so a moderator's feed has a secret in its address.

import { randomBytes } from 'node:crypto'
import { requireAccount } from '#app/accounts/session.server.ts'
import { primary } from '#app/database/primary.server.ts'
import { text } from '#app/posts/inputs.server.ts'
import { Refusal } from '#app/posts/refusal.ts'
import { publicSite } from '#app/posts/site.server.ts'
import { xmlResponse } from '#app/syndication/xml.ts'
import { feedUrl, newest } from './queue.server.ts'
import { moderatedBy } from './reach.server.ts'

/** Gives the account's feed a new address, which ends the old one. */
export async function renewFeed(): Promise<void> {
  const { id: accountId } = await requireAccount('comments')
  const secret = randomBytes(24).toString('base64url')
  await primary.commentFeed.upsert({
    where: { accountId },
    create: { accountId, secret },
    update: { secret },
  })
}

/** The newest comments that wait for whoever holds the secret, as Atom. */
export async function feedResponse(url: URL): Promise<Response> {
  const secret = text.parse(url.searchParams.get('secret') ?? '')
  const found = await primary.commentFeed.findUnique({ where: { secret } })
  const account = found && (await primary.user.findUnique({ where: { id: found.accountId } }))
  if (!account) throw new Refusal(404, 'feed_not_found', 'There is no such feed')

  const site = await publicSite()
  const waiting = await newest({ ...(await moderatedBy(account)), status: 'waiting' })
  const queueUrl = `${site.url}/admin/comments`
  const feed = {
    '@xmlns': 'http://www.w3.org/2005/Atom',
    id: queueUrl,
    title: `Comments that wait at ${site.title}`,
    updated: waiting[0]?.postedAt ?? account.createdAt.toISOString(),
    link: [{ '@href': queueUrl }, { '@rel': 'self', '@href': feedUrl(secret) }],
    entry: waiting.map(({ id, name, html, postedAt, post }) => ({
      id: `${queueUrl}#comment-${id}`,
      title: post ? `${name} on “${post.title}”` : name,
      link: { '@href': `${queueUrl}#comment-${id}` },
      updated: postedAt,
      author: { name },
      content: { '@type': 'html', '#text': html },
    })),
  }
  return xmlResponse({ feed }, 'application/atom+xml')
}
