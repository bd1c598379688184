import { createFileRoute } from '@tanstack/react-router'
import { monthList } from './-month.ts'
import { numberedOptions } from './-numbered.tsx'

export const Route = createFileRoute('/archive/$year/$month/pages/$page')(
  numberedOptions(monthList),
)
