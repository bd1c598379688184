import { createFileRoute } from '@tanstack/react-router'
import { TermsView } from '#app/ui/indexes/terms-view.tsx'
import { loadTerms, termsOptions } from './-terms.ts'

export const Route = createFileRoute('/authors/')({
  ...termsOptions,
  loader: ({ deps }) => loadTerms('author', deps),
  component: () => <TermsView {...Route.useLoaderData()} />,
})
