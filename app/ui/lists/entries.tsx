import type { PostSummary } from '#app/posts/types.ts'
import { PostEntry } from './post-entry.tsx'

/** Entries have no behaviour, so a document that shows them need not carry their data as well. */
export type EntryPosts = PostSummary[] | 'in the document'

/** Read before the reader can leave, for when they come back. */
const served = {
  __html: import.meta.env.SSR ? '' : (document.querySelector('.entries')?.innerHTML ?? ''),
}

export function Entries({ posts }: { posts: EntryPosts }) {
  if (posts === 'in the document') {
    // This document's own markup, as it came.
    return <div className="entries" dangerouslySetInnerHTML={served} />
  }
  return (
    <div className="entries">
      {posts.map((post, index) => (
        <PostEntry key={post.slug} post={post} first={index === 0} />
      ))}
    </div>
  )
}
