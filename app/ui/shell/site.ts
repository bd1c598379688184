import { createContext, use } from 'react'
import type { PublicSite } from '#app/posts/types.ts'

export const SiteContext = createContext<PublicSite | null>(null)

export function useSite(): PublicSite {
  const site = use(SiteContext)
  if (!site) throw new Error('useSite() needs a <Layout> above it')
  return site
}
