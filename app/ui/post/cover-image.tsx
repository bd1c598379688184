import type { Cover } from '#app/posts/types.ts'

type Props = { cover: Cover; sizes: string; eager?: boolean }

/** The styles give a cover of unknown size a fixed shape, so that its arrival moves nothing. */
export function CoverImage({ cover, sizes, eager }: Props) {
  return (
    <img
      className="cover"
      loading={eager ? 'eager' : 'lazy'}
      fetchPriority={eager ? 'high' : undefined}
      sizes={cover.srcset && sizes}
      srcSet={cover.srcset}
      src={cover.src}
      alt={cover.alt}
      width={cover.width}
      height={cover.height}
    />
  )
}
