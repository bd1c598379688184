import { createFileRoute } from '@tanstack/react-router'
import { numberedOptions } from './-numbered.tsx'

export const Route = createFileRoute('/tags/$tag/pages/$page')(
  numberedOptions(({ tag }: { tag: string }) => ({ kind: 'tag', slug: tag })),
)
