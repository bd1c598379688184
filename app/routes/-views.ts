import { getMostRead, getViewCount } from '#app/audience/public-functions.ts'
import type { PublicSite } from '#app/posts/public-site.ts'

type RootMatch = Promise<{ loaderData?: PublicSite }>

/** A site that keeps its counts to itself is spared the request. */
const arePublic = async (root: RootMatch) => (await root).loaderData?.views === 'public'

export const loadViewCount = async (root: RootMatch, slug: string) =>
  (await arePublic(root)) ? getViewCount({ data: { slug } }) : null

export const loadMostRead = async (root: RootMatch) =>
  (await arePublic(root)) ? getMostRead() : []
