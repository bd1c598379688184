import { HeadContent, ScriptOnce, Scripts, useMatch } from '@tanstack/react-router'
import type { CSSProperties, ReactNode } from 'react'
import { directionOf } from '#app/content/languages/direction.ts'
import type { PublicSite } from '#app/posts/public-site.ts'
import stylesheet from '../styles/index.css?url'
import { preloadFonts } from './fonts.ts'
import { HistoryRelease, noteServedAddress } from './held-history.tsx'
import { applySavedTheme } from './theme.tsx'

export function Document({ children }: { children: ReactNode }) {
  const site = useMatch({ from: '__root__' }).loaderData ?? undefined
  const language = site?.language ?? 'en'
  preloadFonts('everywhere', site?.font)
  return (
    // The script below sets attributes here before React arrives.
    <html lang={language} dir={directionOf(language)} {...lookOf(site)} suppressHydrationWarning>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="stylesheet" href={stylesheet} precedence="default" />
        <link rel="icon" href={site?.icon?.src ?? '/favicon.svg'} />
        {site?.icon && <link rel="apple-touch-icon" href={site.icon.src} />}
        <HeadContent />
      </head>
      <body>
        <ScriptOnce>{`${applySavedTheme};${noteServedAddress}`}</ScriptOnce>
        {children}
        <HistoryRelease />
        <Scripts />
      </body>
    </html>
  )
}

/** What theme.css needs to know of `site.yml`. */
function lookOf({ font, shades }: Partial<PublicSite> = {}) {
  const style = shades && { '--accent-light': shades.light, '--accent-dark': shades.dark }
  return {
    'data-font': font,
    'data-tinted': shades ? '' : undefined,
    style: (style ?? undefined) as CSSProperties | undefined,
  }
}
