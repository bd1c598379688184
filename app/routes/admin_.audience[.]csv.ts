import { createFileRoute } from '@tanstack/react-router'
import { csvResponse } from '#app/audience/csv.ts'
import { audienceReport } from '#app/audience/report.server.ts'
import { periodNamed } from '#app/content/periods.ts'
import { answer } from '#app/posts/faults.server.ts'

export const Route = createFileRoute('/admin_/audience.csv')({
  server: {
    handlers: {
      GET: ({ request }) => {
        const period = periodNamed(new URL(request.url).searchParams.get('period'))
        return answer(() => audienceReport(period).then(csvResponse))
      },
    },
  },
})
