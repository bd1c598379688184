import { createFileRoute } from '@tanstack/react-router'
import { numberedOptions } from './-numbered.tsx'

export const Route = createFileRoute('/authors/$author/pages/$page')(
  numberedOptions(({ author }: { author: string }) => ({ kind: 'author', slug: author })),
)
