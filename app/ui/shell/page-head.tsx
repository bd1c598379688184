import { cardPath } from '#app/content/card-path.ts'
import { underList } from '#app/posts/paths.ts'
import type { PublicSite } from '#app/posts/public-site.ts'
import type { Cover, ListName } from '#app/posts/types.ts'
import { feedFormats } from './feed-formats.ts'
import { useSite } from './site.ts'

type Props = {
  /** The site's own title follows it, and stands alone without it. */
  title?: string
  description?: string
  /** The canonical path. */
  path: string
  /** Where the text first appeared, if on another site. */
  canonical?: string | null
  type?: 'website' | 'article'
  image?: Cover | null
  /** The post or page whose card stands in for a missing image. Without it, the site's does. */
  slug?: string
}

/** What search engines and link previews read. React lifts these tags into `<head>`. */
export function PageHead({
  title,
  description,
  path,
  canonical,
  type = 'website',
  image,
  slug,
}: Props) {
  const site = useSite()
  const summary = description || site.description || site.title
  const imageUrl = shareImage(site, image, slug)
  return (
    <>
      <title>{title ? `${title} · ${site.title}` : site.title}</title>
      <meta name="description" content={summary} />
      <link rel="canonical" href={canonical ?? site.url + path} />
      <meta property="og:type" content={type} />
      <meta property="og:site_name" content={site.title} />
      <meta property="og:title" content={title ?? site.title} />
      <meta property="og:description" content={summary} />
      <meta property="og:url" content={site.url + path} />
      <meta property="og:image" content={imageUrl} />
      <meta name="twitter:card" content="summary_large_image" />
      <FeedLinks list={{ kind: 'all' }} title={site.title} />
    </>
  )
}

export const shareImage = ({ url }: PublicSite, cover?: Cover | null, slug?: string): string =>
  (cover && URL.parse(cover.src, url)?.href) || url + cardPath(slug)

export function FeedLinks({ list, title }: { list: ListName; title: string }) {
  const { url } = useSite()
  return feedFormats.map(({ file, type }) => (
    <link key={file} rel="alternate" type={type} title={title} href={url + underList(list, file)} />
  ))
}
