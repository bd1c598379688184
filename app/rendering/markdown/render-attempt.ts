import { FileFault } from '../file-fault.ts'
import { inSiteWords } from '../site/site-words.ts'
import { type Manuscript, type Rendered, render } from './render.ts'

export type RenderResult = Rendered | { fault: string; line: number }

/** One post that cannot be rendered must not stop the rest, and an error loses its class between threads. */
export function attemptRender(manuscript: Manuscript): RenderResult {
  try {
    const rendered = render(manuscript)
    const { siteLanguage, siteLabels } = manuscript
    return { ...rendered, html: inSiteWords(rendered.html, siteLanguage, siteLabels) }
  } catch (error) {
    if (error instanceof FileFault) return { fault: error.message, line: error.line }
    return { fault: `The Markdown could not be rendered: ${String(error)}.`, line: 1 }
  }
}
