// What `authors.yml` and `tags.yml` say, on a term's own page and at the end of a post.

import type { Cover, SiteLink } from '#app/content/stored-shapes.ts'
import { listPath } from '#app/posts/paths.ts'
import type { ProfiledTerm } from '#app/posts/site.server.ts'
import { useSay } from '../shell/site.ts'

export function WrittenBy({ authors }: { authors: ProfiledTerm[] }) {
  const say = useSay()
  if (authors.length === 0) return null
  return (
    <footer className="written-by" lang={say.lang} dir={say.dir}>
      <h2 className="kicker">{say('writtenBy')}</h2>
      {authors.map(({ name, slug, profile }) => (
        <div key={slug} className="profile">
          {profile?.picture && <Portrait picture={profile.picture} isLazy />}
          <div>
            <h3>
              <a href={listPath({ kind: 'author', slug })}>{name}</a>
            </h3>
            {profile && <About text={profile.about} />}
            {profile && profile.links.length > 0 && (
              <p className="facts">
                <ProfileLinks links={profile.links} />
              </p>
            )}
          </div>
        </div>
      ))}
    </footer>
  )
}

/** The name always stands beside it, so it needs no description. */
export function Portrait({ picture, isLazy }: { picture: Cover; isLazy?: boolean }) {
  const { src, srcset } = picture
  const loading = isLazy ? 'lazy' : undefined
  return (
    <img
      className="portrait"
      loading={loading}
      sizes={srcset && '7rem'}
      srcSet={srcset}
      src={src}
      alt=""
    />
  )
}

export function About({ text, className }: { text: string; className?: string }) {
  return text
    .split(/\n\s*\n/)
    .filter(Boolean)
    .map((paragraph, index) => (
      <p key={index} className={className} dir="auto">
        {paragraph}
      </p>
    ))
}

export function ProfileLinks({ links }: { links: SiteLink[] }) {
  return links.map(({ label, url }) => (
    <a key={label + url} href={url} data-native>
      {label}
    </a>
  ))
}
