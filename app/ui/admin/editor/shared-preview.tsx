import { isPage } from '#app/content/post-path.ts'
import type { FullPost } from '#app/posts/types.ts'
import { PageView } from '../../post/page-view.tsx'
import { PostView } from '../../post/post-view.tsx'
import { Layout } from '../../shell/layout.tsx'
import { useSite } from '../../shell/site.ts'
import { Doorway } from '../sign-in/doorway.tsx'

/** A text as readers would get it. It has no neighbours until it is published. */
export const AsPublished = ({ post }: { post: FullPost }) =>
  isPage(post.slug) ? (
    <PageView page={post} />
  ) : (
    <PostView post={post} older={null} newer={null} related={[]} />
  )

export const SharedPreview = ({ post }: { post: FullPost }) => (
  <Layout site={useSite()}>
    <AsPublished post={post} />
  </Layout>
)

export const DeadLink = () => (
  <Doorway title="No such preview">
    <p className="admin-hint">
      This link was revoked, or is not whole. Ask its sender for a new one.
    </p>
  </Doorway>
)
