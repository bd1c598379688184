import { memo } from 'react'

const CONFIRM_MS = 2000

/** Memoised, because rendering again would throw away the copy buttons and restart videos. */
export const Prose = memo(function Prose({ html }: { html: string }) {
  return (
    <div
      ref={addCopyButtons}
      className="prose"
      data-native
      // Sanitised when it was seeded.
      dangerouslySetInnerHTML={{ __html: html }}
    />
  )
})

function addCopyButtons(prose: HTMLElement | null) {
  for (const code of prose?.querySelectorAll<HTMLElement>(':not(.code-block) > pre') ?? []) {
    // The button stands outside the `<pre>`, so that it neither scrolls nor is copied.
    const block = Object.assign(document.createElement('div'), { className: 'code-block' })
    code.replaceWith(block)
    block.append(code, copyButton(code))
  }
}

function copyButton(code: HTMLElement): HTMLButtonElement {
  const button = document.createElement('button')
  Object.assign(button, { type: 'button', lang: 'en', ariaLive: 'polite', textContent: 'Copy' })
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(code.textContent.replace(/\n$/, ''))
      button.textContent = 'Copied'
    } catch {
      // A page served without HTTPS has no clipboard. The reader's own keys can finish the job.
      getSelection()?.selectAllChildren(code)
      button.textContent = 'Selected'
    }
    setTimeout(() => button.replaceChildren('Copy'), CONFIRM_MS)
  })
  return button
}
