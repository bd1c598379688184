import type { ReactNode } from 'react'
import type { FullPost } from '#app/posts/types.ts'
import { languageOf } from '../language.ts'
import { preloadFonts } from '../shell/fonts.ts'
import { useSite } from '../shell/site.ts'
import { PreviewLabel } from './byline.tsx'
import { Contents } from './contents.tsx'
import { CoverImage } from './cover-image.tsx'
import { Prose } from './prose.tsx'
import { Title } from './title.tsx'

type Props = { post: FullPost; byline?: ReactNode; children?: ReactNode }

/** The title, cover and text that a post and a standalone page both have. */
export function Article({ post, byline, children }: Props) {
  const site = useSite()
  preloadFonts('prose', site.font)
  return (
    <article key={post.slug} className="post" {...languageOf(post, site.language)}>
      <header className="post-header">
        <PreviewLabel post={post} />
        <h1>
          <Title text={post.title} />
        </h1>
        {byline}
      </header>
      {post.cover && <CoverImage cover={post.cover} sizes="(min-width: 60rem) 56rem, 90vw" eager />}
      <div className="post-body">
        <Contents post={post} />
        {/* Under `bun dev` the text can change, and new text needs new copy buttons. */}
        <Prose key={post.html} html={post.html} />
      </div>
      {children}
    </article>
  )
}
