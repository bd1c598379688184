import { prisma } from '#app/database/prisma.server.ts'

export async function healthResponse(): Promise<Response> {
  await prisma.site.findFirst({ select: { id: true } })
  return Response.json({ status: 'ok' }, { headers: { 'cache-control': 'no-store' } })
}
