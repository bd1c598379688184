import { memo } from 'react'
import type { Say } from '#app/content/languages/speaker.ts'
import { useSay } from '../shell/site.ts'

const CONFIRM_MS = 2000

/** Memoised, because rendering again would throw away the copy buttons and restart videos. */
export const Prose = memo(function Prose({ html }: { html: string }) {
  const say = useSay()
  return (
    <div
      ref={(prose) => addCopyButtons(prose, say)}
      className="prose"
      data-native
      // Sanitised when it was seeded.
      dangerouslySetInnerHTML={{ __html: html }}
    />
  )
})

function addCopyButtons(prose: HTMLElement | null, say: Say) {
  for (const code of prose?.querySelectorAll<HTMLElement>(':not(.code-block) > pre') ?? []) {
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
