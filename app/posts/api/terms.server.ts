import { pageEnvelope } from '#app/pagination/array/envelope.ts'
import { listPath } from '../paths.ts'
import { publicSite } from '../site.server.ts'
import { countedTerms } from '../terms.server.ts'
import type { TermKind } from '../types.ts'
import { envelopeResponse, nearestPage } from './envelope.server.ts'
import { MOST_PER_PAGE, parametersOf } from './parameters.server.ts'

export async function termsResponse(kind: TermKind, url: URL): Promise<Response> {
  const { clamped } = parametersOf(url)
  const perPage = clamped('per_page', MOST_PER_PAGE) ?? MOST_PER_PAGE
  const site = await publicSite()
  const { terms, ...listing } = await nearestPage(clamped('page') ?? 1, perPage, (page) =>
    countedTerms(kind, 'name', (page - 1) * perPage, perPage),
  )
  const data = terms.map((term) => ({ ...term, url: site.url + listPath({ kind, ...term }) }))
  return envelopeResponse(
    pageEnvelope(data, { ...listing, url: `${site.url}/api/${kind}s${url.search}` }),
  )
}
