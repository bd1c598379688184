import { pagination } from '#app/pagination/index.ts'

/** Installs `lists` for a model, with runs so small that a hundred rows split and empty both levels. */
export async function counting({ client, query }, lists, model = 'item') {
  const prisma = client.$extends(pagination({ counted: { [model]: lists } }))
  await query((await prisma.$counted.sql()).replace(/(_size\(\) .* RETURN )\d+/g, '$12'))
  return prisma
}

/** The schemas of the installed indexes. */
export async function schemasIn({ query }) {
  const found = await query(`SELECT nspname FROM pg_namespace WHERE nspname LIKE 'counted%'`)
  return found.map(({ nspname }) => nspname)
}
