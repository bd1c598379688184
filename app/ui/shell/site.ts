import { createContext, use } from 'react'
import type { Phrasebook } from '#app/content/languages/labels.ts'
import { type Say, speaker } from '#app/content/languages/speaker.ts'
import type { PublicSite } from '#app/posts/public-site.ts'

export const SiteContext = createContext<PublicSite | null>(null)

export function useSite(): PublicSite {
  const site = use(SiteContext)
  if (!site) throw new Error('useSite() needs a <Layout> above it')
  return site
}

const speakers = new WeakMap<Phrasebook, Say>()

/** One for as long as the settings last, across requests too, since it keeps Intl's formatters. */
export function speakerOf({ phrasebook }: PublicSite): Say {
  const say = speakers.get(phrasebook) ?? speaker(phrasebook)
  speakers.set(phrasebook, say)
  return say
}

export const useSay = (): Say => speakerOf(useSite())
