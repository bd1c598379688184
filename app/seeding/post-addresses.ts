import { postPath } from '#app/content/post-path.ts'
import { redirectPath } from '#app/content/redirect-path.ts'
import { surveyBlog } from './folder/blog.ts'
import { Folder } from './folder/folder.ts'
import { readCandidates } from './plan/candidates.ts'
import { planSeed } from './plan/plan.ts'
import { holders, wantedRedirects } from './plan/wanted.ts'

/** The file behind each address, old or new, that a seed of the folder would answer. Drafts count too. */
export function postAddresses(path: string) {
  const blog = surveyBlog(new Folder(path))
  const reading = readCandidates(blog, [], () => {})
  const posts = holders(planSeed(blog, reading, [], { now: Date.now(), preview: false }))
  const sources = new Map(posts.map(({ slug, source }) => [slug, source]))
  const { redirects } = wantedRedirects(
    posts.map((post) => ({ ...post, shownFrom: 0 })),
    [],
  )
  const own = posts.map(({ slug }) => [redirectPath(postPath(slug)), slug] as const)
  const files = new Map(
    [...redirects, ...own].map(([url, slug]) => [url, sources.get(slug) as string]),
  )
  return { files, areCommentsOn: blog.site.comments }
}
