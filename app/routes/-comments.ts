import { getComments } from '#app/comments/public-functions.ts'
import type { PublicSite } from '#app/posts/public-site.ts'

type Place = Parameters<typeof getComments>[0]['data']

/** A site without comments is spared the request. */
export const loadComments = async (root: Promise<{ loaderData?: PublicSite }>, data: Place) =>
  (await root).loaderData?.comments ? getComments({ data }) : null
