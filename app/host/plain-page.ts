import { en } from '#app/content/languages/en.ts'
import { phrasebookFor } from '#app/content/languages/index.ts'
import { speaker } from '#app/content/languages/speaker.ts'
import type { Refusal } from '#app/posts/refusal.ts'

/** An error page that needs neither the app nor the database, in the site's last known words. */
export function plainPage({ status, message }: Refusal, phrasebook = phrasebookFor('en')): string {
  const say = speaker(phrasebook)
  const label = status >= 500 ? 'notLoadedHint' : 'badRequest'
  // The refusal's own message says more, but only in English.
  const words = Bun.escapeHTML(say(label) === en[label] ? message : say(label))
  return `<!doctype html><html lang="${say.lang}" dir="${say.dir}"><meta charset="utf-8"><title>${words}</title>
<meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
<main style="font: 1.25rem/1.5 Georgia, serif; max-width: 32em; margin: 20vh auto; padding: 0 1em">
<h1>${status}</h1><p>${words}</p><p><a href="/">${Bun.escapeHTML(say('frontPage'))}</a></p></main></html>`
}
