import { useSite } from './site.ts'

/** A logo this much wider than tall is taken to spell the name itself. */
const WORDMARK = 2.5

/** The site's title, its logo, or the two together. */
export function SiteName() {
  const { title, logo } = useSite()
  if (!logo) return title
  const { src, srcset, width = 1, height = 1 } = logo
  const isWordmark = width / height >= WORDMARK
  return (
    <>
      <img
        className="logo"
        src={src}
        srcSet={srcset}
        sizes={srcset && `${Math.ceil((5 * width) / height)}rem`}
        alt={isWordmark ? title : ''}
        width={logo.width}
        height={logo.height}
      />
      {!isWordmark && title}
    </>
  )
}
