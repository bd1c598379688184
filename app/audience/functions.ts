import { createServerFn } from '@tanstack/react-start'
import { type Period, periodNamed } from '#app/content/periods.ts'
import { guard } from '#app/posts/guard.ts'

const TOP = 15

export const getAudience = createServerFn()
  .middleware([guard])
  .validator((period: Period) => periodNamed(period))
  .handler(async ({ data }) => (await import('./report.server.ts')).audienceReport(data, TOP))
