import { HeadContent, ScriptOnce, Scripts, useMatch } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { directionOf } from '../language.ts'
import stylesheet from '../styles/index.css?url'
import { preloadFonts } from './fonts.ts'
import { HistoryRelease, noteServedAddress } from './held-history.tsx'
import { applySavedTheme } from './theme.tsx'

export function Document({ children }: { children: ReactNode }) {
  const language = useMatch({ from: '__root__' }).loaderData?.language ?? 'en'
  preloadFonts('everywhere')
  return (
    // The script below sets attributes here before React arrives.
    <html lang={language} dir={directionOf(language)} suppressHydrationWarning>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="stylesheet" href={stylesheet} precedence="default" />
        <link rel="icon" href="/favicon.svg" type="image/svg+xml" />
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
