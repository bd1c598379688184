import { createFileRoute } from '@tanstack/react-router'
import { authResponse } from '#app/accounts/sign-in.server.ts'
import { answer } from '#app/posts/faults.server.ts'

export const Route = createFileRoute('/admin_/auth/$')({
  server: {
    handlers: {
      GET: ({ request, params }) => answer(() => authResponse(request, params._splat)),
      POST: ({ request, params }) => answer(() => authResponse(request, params._splat)),
    },
  },
})
