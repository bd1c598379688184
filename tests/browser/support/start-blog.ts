import { startSite } from '#tests/support/site.ts'
import { writeBlog } from './blog.ts'

/** One site for all the tests that only read. */
export default async function startBlog() {
  using folder = writeBlog()
  const site = await startSite({ folder: folder.root })
  process.env.BLOG_URL = site.url
  return () => site.stop()
}
