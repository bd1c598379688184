import { memo } from 'react'
import type { ListName } from '#app/posts/types.ts'
import { pagePath } from '../lists/page-path.ts'
import { PostEntry } from '../lists/post-entry.tsx'
import { useSay, useSite } from '../shell/site.ts'
import { SkipLink } from '../shell/skip-link.tsx'
import { type Batch, placeOf } from './batch.ts'

type Props = { list: ListName; batch: Batch; first: boolean }

/** Memoised, so that a load renders ten posts however many are above them. */
export const BatchSection = memo(function BatchSection({ list, batch, first }: Props) {
  const { page, pageCount } = placeOf(batch, useSite().pageSize)
  const say = useSay()
  const [before, after] = say('pageOf', { pages: pageCount }).split('{page}')
  return (
    <div className="batch entries">
      {batch.hasNewer && batch.posts.length > 0 && (
        <p className="marker" lang={say.lang}>
          <a className="marker-folio" href={pagePath(list, page)}>
            {before}
            <b>{say.numeral(page)}</b>
            {after}
          </a>
          <SkipLink to="folio-footer">{say('footer')}</SkipLink>
        </p>
      )}
      {batch.posts.map((post, index) => (
        <PostEntry key={post.slug} post={post} first={first && index === 0} />
      ))}
    </div>
  )
})
