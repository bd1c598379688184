// The only way from a page to the database. Each handler reaches its data by dynamic import, so
// that none of it can be bundled for the browser.

import { createServerFn } from '@tanstack/react-start'
import { guard } from './guard.ts'
import * as inputs from './inputs.server.ts'

export const getSite = createServerFn()
  .middleware([guard])
  .handler(async () => (await import('./site.server.ts')).publicSite())

/** A numbered page of a list, or null for an unknown tag, author or month. */
export const getListPage = createServerFn()
  .middleware([guard])
  .validator(inputs.listPage)
  .handler(async ({ data }) => (await import('./lists.server.ts')).listPage(data))

/** A batch of the feed, or null for an unknown list, a bad cursor or a page that does not exist. */
export const getFeedBatch = createServerFn()
  .middleware([guard])
  .validator(inputs.feedBatch)
  .handler(async ({ data }) => (await import('./lists.server.ts')).feedBatch(data))

export const getPostPage = createServerFn()
  .middleware([guard])
  .validator(inputs.postPage)
  .handler(async ({ data }) => (await import('./post.server.ts')).postPage(data.slug))

export const getStandalonePage = createServerFn()
  .middleware([guard])
  .validator(inputs.postPage)
  .handler(async ({ data }) => (await import('./page.server.ts')).standalonePage(data.slug))

export const getTermPage = createServerFn()
  .middleware([guard])
  .validator(inputs.termPage)
  .handler(async ({ data }) => (await import('./terms.server.ts')).termPage(data))

export const getArchive = createServerFn()
  .middleware([guard])
  .handler(async () => (await import('./archive.server.ts')).archiveYears())

export const getSearchPage = createServerFn()
  .middleware([guard])
  .validator(inputs.searchPage)
  .handler(async ({ data }) => (await import('./search/page.server.ts')).searchPage(data))
