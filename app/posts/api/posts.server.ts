import { postPath } from '#app/content/post-path.ts'
import { prisma } from '#app/database/prisma.server.ts'
import { createPager } from '#app/pagination/index.ts'
import { text } from '../inputs.server.ts'
import { listSource } from '../list-source.server.ts'
import { overlapSource } from '../match-source.server.ts'
import { postBySlug } from '../post.server.ts'
import { Refusal } from '../refusal.ts'
import { parseQuery } from '../search/query.server.ts'
import { searchSource } from '../search/source.server.ts'
import { publicSite } from '../site.server.ts'
import { findTerm } from '../terms.server.ts'
import type { PostSummary, PublicSite, TermKind } from '../types.ts'
import { envelopeOf, envelopeResponse } from './envelope.server.ts'
import { MOST_PER_PAGE, parametersOf, quoted } from './parameters.server.ts'

const notFound = (kind: string, slug: string) =>
  new Refusal(404, `${kind}_not_found`, `There is no ${kind} ${quoted(slug)}`)

const postJson = (post: PostSummary, site: PublicSite) => ({
  slug: post.slug,
  title: post.title,
  excerpt: post.excerpt,
  url: site.url + postPath(post.slug),
  published_at: post.publishedAt,
  updated_at: post.updatedAt,
  reading_minutes: post.readingMinutes,
  tags: post.tags,
  authors: post.authors,
})

export async function postResponse(slug: string): Promise<Response> {
  const [site, post] = await Promise.all([publicSite(), postBySlug(text.parse(slug))])
  if (!post) throw notFound('post', slug)
  return Response.json({ data: { ...postJson(post, site), html: post.html } })
}

export async function postsResponse(url: URL): Promise<Response> {
  const { one, clamped, ...parameters } = parametersOf(url)
  const place = parameters.place()
  const site = await publicSite()
  const perPage = clamped('per_page', MOST_PER_PAGE) ?? Math.min(site.pageSize, MOST_PER_PAGE)
  const lists = await Promise.all([listOf('tag', one('tag')), listOf('author', one('author'))])
  const { source, outcome } = sourceOf(lists.flat(), one('q')?.trim(), site.language)
  const address = `${site.url}/api/posts${url.search}`
  const { data, meta, links } = await envelopeOf(createPager(source), place, perPage, address)
  return envelopeResponse({
    data: data.map(({ post }) => postJson(post, site)),
    meta: outcome.capped ? { ...meta, capped: true } : meta,
    links,
  })
}

async function listOf(kind: TermKind, slug: string | undefined): Promise<string[]> {
  if (slug === undefined) return []
  const found = await findTerm(kind, slug)
  if (!found) throw notFound(kind, slug)
  return [found.key]
}

function sourceOf(lists: string[], q: string | undefined, language: string) {
  const [key = 'all', other] = lists
  if (q) return searchSource(parseQuery(q), language, { lists: other ? lists : [key] })
  if (other) return overlapSource(key, other)
  return { source: listSource(prisma, { key }), outcome: { capped: false } }
}
