import { postPath } from '#app/content/post-path.ts'
import { plainTitle } from '#app/content/title.ts'
import { listPath } from '#app/posts/paths.ts'
import type { PublicSite } from '#app/posts/public-site.ts'
import type { FullPost, PostSummary } from '#app/posts/types.ts'
import { PageHead, shareImage } from '../shell/page-head.tsx'
import { useSite } from '../shell/site.ts'

export function PostHead({ post }: { post: FullPost }) {
  // With `<` escaped, no text in it can end the script.
  const json = JSON.stringify(blogPosting(post, useSite())).replaceAll('<', '\\u003c')
  return (
    <>
      <PageHead
        title={plainTitle(post.title)}
        description={post.excerpt}
        path={postPath(post.slug)}
        canonical={post.canonical}
        type="article"
        image={post.cover}
        slug={post.slug}
      />
      <meta property="article:published_time" content={post.publishedAt} />
      {post.updatedAt && <meta property="article:modified_time" content={post.updatedAt} />}
      {post.tags.map((tag) => (
        <meta key={tag.slug} property="article:tag" content={tag.name} />
      ))}
      <script type="application/ld+json">{json}</script>
    </>
  )
}

function blogPosting(post: PostSummary, site: PublicSite) {
  const url = site.url + postPath(post.slug)
  const publisher = { '@type': 'Organization', name: site.title, url: `${site.url}/` }
  const authors = post.authors.map(({ name, slug }) => ({
    '@type': 'Person',
    name,
    url: site.url + listPath({ kind: 'author', slug }),
  }))
  const siteAuthor = site.author ? { '@type': 'Person', name: site.author } : publisher
  return {
    '@context': 'https://schema.org',
    '@type': 'BlogPosting',
    headline: plainTitle(post.title),
    description: post.excerpt,
    url,
    mainEntityOfPage: url,
    datePublished: post.publishedAt,
    dateModified: post.updatedAt ?? post.publishedAt,
    inLanguage: post.language ?? site.language,
    keywords: post.tags.map((tag) => tag.name),
    image: shareImage(site, post.cover, post.slug),
    author: authors.length > 0 ? authors : [siteAuthor],
    publisher,
  }
}
