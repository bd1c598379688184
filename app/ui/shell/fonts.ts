// Faces are `font-display: optional`: one that is late is not used, so text never shifts.
// They must therefore be asked for before the text that needs them is drawn.

import bodyItalic from '@fontsource/newsreader/files/newsreader-latin-400-italic.woff2?url'
import body from '@fontsource/newsreader/files/newsreader-latin-400-normal.woff2?url'
import bodyBold from '@fontsource/newsreader/files/newsreader-latin-600-normal.woff2?url'
import titles from '@fontsource-variable/fraunces/files/fraunces-latin-wght-normal.woff2?url'
import { preload } from 'react-dom'
import type { Site } from '#app/content/stored-shapes.ts'

const fonts = { everywhere: [titles, body], prose: [bodyItalic, bodyBold] }

/** A sans-serif site uses the reader's own fonts, and downloads none. */
export function preloadFonts(use: keyof typeof fonts, font: Site['font'] = 'serif'): void {
  if (!import.meta.env.SSR || font === 'sans') return
  for (const href of fonts[use]) preload(href, { as: 'font', type: 'font/woff2', crossOrigin: '' })
}

/** Fetches the faces that only posts use, ahead of a navigation that loads no new document. */
export function warmProseFonts(): void {
  if (document.documentElement.dataset.font === 'sans') return
  for (const face of ['italic', 'bold']) {
    document.fonts.load(`${face} 1em Newsreader`).catch(() => {})
  }
}
