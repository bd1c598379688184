import { createFileRoute } from '@tanstack/react-router'
import { TermsView } from '#app/ui/indexes/terms-view.tsx'
import { loadTerms, termsOptions } from './-terms.ts'

export const Route = createFileRoute('/tags/')({
  ...termsOptions,
  loader: ({ deps }) => loadTerms('tag', deps),
  component: () => <TermsView {...Route.useLoaderData()} />,
})
