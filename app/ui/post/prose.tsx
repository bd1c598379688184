import { memo } from 'react'
import type { Say } from '#app/content/languages/speaker.ts'
import { useSay } from '../shell/site.ts'

const CONFIRM_MS = 2000

/** Memoised, because rendering again would throw away the copy buttons and restart videos. */
export const Prose = memo(function Prose({ html }: { html: string }) {
  const say = useSay()
  return (
    <div
      ref={(prose) => (prose ? enliven(prose, say) : undefined)}
      className="prose"
      data-native
      // Sanitised when it was seeded.
      dangerouslySetInnerHTML={{ __html: html }}
    />
  )
})

function enliven(prose: HTMLElement, say: Say) {
  addCopyButtons(prose, say)
  const sources = [...prose.querySelectorAll<HTMLElement>('pre[data-diagram]')]
  if (sources.length === 0) return undefined
  const shown = new AbortController()
  void import('./diagrams.ts').then(({ drawDiagrams }) => drawDiagrams(sources, shown.signal))
  return () => shown.abort()
}

function addCopyButtons(prose: HTMLElement, say: Say) {
  const blocks = ':not(.code-block) > pre:not([data-diagram])'
  for (const code of prose.querySelectorAll<HTMLElement>(blocks)) {
    // The button stands outside the `<pre>`, so that it neither scrolls nor is copied.
    const block = Object.assign(document.createElement('div'), { className: 'code-block' })
    code.replaceWith(block)
    block.append(code, copyButton(code, say))
  }
}

function copyButton(code: HTMLElement, say: Say): HTMLButtonElement {
  const button = document.createElement('button')
  Object.assign(button, {
    type: 'button',
    lang: say.lang,
    ariaLive: 'polite',
    textContent: say('copy'),
  })
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(code.textContent.replace(/\n$/, ''))
      button.textContent = say('copied')
    } catch {
      // A page served without HTTPS has no clipboard. The reader's own keys can finish the job.
      getSelection()?.selectAllChildren(code)
      button.textContent = say('selected')
    }
    setTimeout(() => button.replaceChildren(say('copy')), CONFIRM_MS)
  })
  return button
}
