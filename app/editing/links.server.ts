import { posix } from 'node:path'
import type { Account } from '#app/accounts/permissions.ts'
import { percentDecoded } from '#app/content/file-paths.ts'
import { slugify } from '#app/content/slug.ts'
import { primary } from '#app/database/primary.server.ts'
import type { Links, StoredFile } from '#app/rendering/media/target.ts'
import type { Provenance } from '#app/rendering/provenance.ts'
import { uploadsOf } from './uploads.server.ts'

const mediaUrls = /\/media\/[\da-f]{24}\/[\w.-]*\w/g
const postFiles = /(?<=\]\()[^\s():#]{1,200}\.mdx?(?=[#)])/g

/** Far more than a post shows, so that a text cannot ask for a query without end. */
const MOST_NEW_LINKS = 2000

/**
 * A provenance that also knows the uploads and the public posts that a text names. It forgets an
 * upload that the text no longer names, but no file of the folder, which could not be found again.
 */
export async function withLinks(
  account: Account,
  markdown: string,
  provenance: Provenance,
): Promise<Provenance> {
  const named = new Set(markdown.match(mediaUrls))
  const links = Object.fromEntries(
    Object.entries(provenance.links ?? {}).filter(
      ([url]) => named.has(url) || !url.match(mediaUrls),
    ),
  )
  const unknown = (urls: Iterable<string>) =>
    [...urls].filter((url) => !links[url]).slice(0, MOST_NEW_LINKS)

  for (const file of await filesAt(account, unknown(named))) {
    links[file.asset.src] = { kind: 'file', file }
  }
  const posts = await postsNamed(unknown(new Set(markdown.match(postFiles))))
  return { ...provenance, links: { ...links, ...posts } }
}

/** The account's own uploads, and whatever a public post shows. */
async function filesAt(account: Account, urls: string[]): Promise<StoredFile[]> {
  if (urls.length === 0) return []
  const paths = urls.map((url) => url.slice('/media/'.length))
  const found = await primary.$queryRaw<{ file: StoredFile | null }[]>`
    SELECT coalesce(
      (SELECT file FROM uploads WHERE path = wanted AND ${uploadsOf(account)}),
      (SELECT link -> 'file'
        FROM post_assets JOIN visible_listings USING (post_id) JOIN posts ON id = post_id,
          jsonb_each(provenance -> 'links') AS links (url, link)
        WHERE asset_path = wanted AND link #>> '{file,asset,src}' = '/media/' || wanted LIMIT 1)
    ) AS file FROM unnest(${paths}::text[]) AS wanted`
  return found.flatMap(({ file }) => file ?? [])
}

/** With no folder to look in, `other-post.md` is the post of that slug. */
async function postsNamed(urls: string[]): Promise<Links> {
  if (urls.length === 0) return {}
  const slugs = urls.map((url) =>
    slugify(posix.parse(percentDecoded(url)).name.replace(/^\d{4}-\d\d-\d\d-/, '')),
  )
  const found = await primary.$queryRaw<{ url: string; slug: string }[]>`
    SELECT url, slug FROM unnest(${urls}::text[], ${slugs}::text[]) AS named (url, slug)
    JOIN visible_posts USING (slug)`
  return Object.fromEntries(found.map(({ url, slug }) => [url, { kind: 'post', slug }]))
}

export const pathsIn = ({ links = {} }: Provenance): string[] => [
  ...new Set(Object.values(links).flatMap((to) => (to.kind === 'file' ? to.file.asset.paths : []))),
]
