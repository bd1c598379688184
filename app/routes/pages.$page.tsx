import { createFileRoute } from '@tanstack/react-router'
import { numberedOptions } from './-numbered.tsx'

export const Route = createFileRoute('/pages/$page')(numberedOptions(() => ({ kind: 'all' })))
