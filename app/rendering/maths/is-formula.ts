// Dollars also mark prices and variables, and a backslash also escapes a bracket. These rules tell
// them from formulas, and leave a doubtful one as prose.

/** A stretch between two delimiters, with the rest of its first and last lines. */
export type Candidate = { opener: string; tex: string; before: string; after: string }

const command = /\\[a-zA-Z]{2}|(?<!^)\^|_\{/
const sign = /[\\^_={]/
const word = /(?<![\\\p{L}])(?!(?:log|sin|cos|tan|max|min|mod|exp|gcd|lim)\b)\p{L}{3}|\p{Lo}/u
const otherMarkup = /\]\((?:https?:|\.{0,2}\/)|<\/[a-z]+>|\{[{%]-? *(?:site|page|end(?!raw))/
const proseParagraph = /\n[ \t>]*\n[ \t>]*(?:#|[^\n\\]*?(?:\b[a-z]{2,} ){3})/i

/** Whether a text has a `\(…\)` or `\[…\]` that can only be a formula, so that its others are too. */
export const hasBracketedTex = (text: string): boolean =>
  /\\[([](?:[^\\`]{1,200}?\^|[^\\`]{0,200}\\[a-zA-Z]{2})[^`]{0,400}?\\[)\]]/.test(text)

export function isFormula(candidate: Candidate, amongBracketedTex: boolean): boolean {
  const { opener, tex, before, after } = candidate
  if (!tex.trim() || otherMarkup.test(tex) || proseParagraph.test(tex)) return false
  if (opener === '$') return isBetweenDollars(candidate)
  if (command.test(tex) || /^\\begin|`/.test(opener)) return true

  const standsAlone = /^[\s>]*$/.test(before) && !after.trim()
  if (opener === '$$') return standsAlone || sign.test(tex) || !isPhrase(tex)
  if (opener.endsWith('(') && amongBracketedTex) return true
  if (standsAlone && (amongBracketedTex || tex.startsWith('\n'))) return true
  if (word.test(tex)) return false
  return opener.endsWith('[')
    ? /[a-z\d] *[=+<>_]/i.test(tex)
    : /[a-z=]/i.test(tex) && !/\w$/.test(before)
}

/** Words with spaces between them, or no more than punctuation. */
const isPhrase = (text: string) =>
  /\s/.test(text) && (/\b(?:or|to)\b/.test(text) || word.test(text) || !/[\p{L}\d]/u.test(text))

function isBetweenDollars({ tex, before, after }: Candidate): boolean {
  const isLoose = tex !== tex.trim()
  // US$5 and 5$, but not m$^2$.
  if (/[a-z\d]$/i.test(before) && !/^(?:[a-z(][^$]*?)?[\^_\\]/i.test(tex)) return false
  // $5-$10 and $5 or $x$.
  if (/^\d/.test(after) && !command.test(tex) && !/^[\^_\\]/.test(tex)) return false
  if (/\s$/.test(tex) && /^[\w{(\\]/.test(after)) return false
  if (command.test(tex)) return true
  // $HOME/$USER, $one$two and ${a}${b}.
  const endsLikeShell = /[-/:;.,=([]$|^[a-z]{2}\w+$|^[{(]\w+[})]$/i.test(tex)
  if (endsLikeShell && /^[a-z_{(]/i.test(after)) return false
  // $20 (in US$), and a price in a script without spaces.
  if (/^\d/.test(tex) && /\p{Lo}|\b(?:US|AU|CA|NZ|HK)$/u.test(tex)) return false
  if (tex.includes('"')) return false
  if (isLoose && (isPhrase(tex) || /\d $/.test(before))) return false
  if (sign.test(tex)) return true
  const crossesCells = /^\s*\|/.test(before) && tex.includes(' | ')
  return (
    !crossesCells && !tex.includes('\n') && (/^[a-z([|]|^[()\s]+$/i.test(tex) || !isPhrase(tex))
  )
}
