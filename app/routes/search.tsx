import { createFileRoute } from '@tanstack/react-router'
import { getSearchPage } from '#app/posts/functions.ts'
import { searchPath } from '#app/ui/search/search-path.ts'
import { SearchView } from '#app/ui/search/search-view.tsx'
import { foundPage } from './-found.ts'
import { textParams } from './-search-params.ts'

const validateSearch = textParams('q', 'page')

export const Route = createFileRoute('/search')({
  validateSearch,
  loaderDeps: ({ search }) => ({ q: search.q ?? '', page: search.page }),
  loader: async ({ deps }) => {
    const result = await getSearchPage({ data: deps })
    return { query: deps.q, results: foundPage(result, (page) => searchPath(deps.q, page)) }
  },
  component: () => <SearchView {...Route.useLoaderData()} />,
})
