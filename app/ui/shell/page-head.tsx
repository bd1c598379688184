import { underList } from '#app/posts/paths.ts'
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
}

/** What search engines and link previews read. React lifts these tags into `<head>`. */
export function PageHead({ title, description, path, canonical, type = 'website', image }: Props) {
  const site = useSite()
  const summary = description || site.description || `Posts from ${site.title}.`
  const imageUrl = image && URL.parse(image.src, site.url)?.href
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
      {imageUrl && <meta property="og:image" content={imageUrl} />}
      {imageUrl && <meta name="twitter:card" content="summary_large_image" />}
      <FeedLinks list={{ kind: 'all' }} title={site.title} />
    </>
  )
}

export function FeedLinks({ list, title }: { list: ListName; title: string }) {
  const { url } = useSite()
  return feedFormats.map(({ file, type }) => (
    <link key={file} rel="alternate" type={type} title={title} href={url + underList(list, file)} />
  ))
}
