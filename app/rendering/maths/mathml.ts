import type Temml from 'temml'
import { oneLine } from '#app/content/clean-text.ts'
import { limits } from '#app/content/limits.ts'
import { mathsText } from '#app/content/maths-text.ts'
import { standardTex } from './tex.ts'

type Macros = Record<string, unknown>

export const runaway = 'It is too large or too deep, or a macro in it never ends'

const needsOwnLine = /\\begin\{(?:equation|align(?:at)?|gather|multline|split|CD)\*?\}|\\tag\b/
/** Temml makes as many columns as `alignat` is told to, so that number has to be in plain sight. */
const unboundedEnvironment =
  /\\begin(?![a-z]|\s*\{(?:align(?:ed)?at\*?\}\s*(?:\{\d\d?\}|\d)|(?!align(?:ed)?at)[a-z]+\*?\}))/i
/** An inline formula of more characters may be wider than a phone. */
const longFormula = 30

/** One formula as HTML. It throws the cause in words for the author. */
export function toMathMl(typed: string, isApart: boolean, macros: Macros): string {
  if (typed.length > limits.formulaCharacters) {
    throw new Error(`It is over the limit of ${limits.formulaCharacters} characters`)
  }
  const tex = standardTex(typed)
  if (unboundedEnvironment.test(tex)) {
    throw new Error('\\begin needs a plain name, and alignat fewer than 100 columns')
  }

  const displayMode = isApart || needsOwnLine.test(tex)
  let mathMl = convert(tex, displayMode, macros)
  // That is all that Temml makes of `\\` outside an environment.
  if (displayMode && mathMl.includes('<mo></mo>')) {
    mathMl = convert(`\\begin{gather*}${tex}\n\\end{gather*}`, displayMode, macros)
  }
  if (/^<math[^>]*>(?:<mrow><\/mrow>)?<\/math>$/.test(mathMl)) return ''

  const whole = mathMl.startsWith('<math') ? mathMl : `<math>${mathMl}</math>`
  const isLong = !displayMode && tex.length > longFormula && mathsText(whole).length > longFormula
  const opening = `<math alttext="${Bun.escapeHTML(oneLine(typed))}"${isLong ? ' tabindex="0"' : ''}`
  const labelled = opening + whole.slice('<math'.length)
  return displayMode ? `<span class="formula" tabindex="0">${labelled}</span>` : labelled
}

function convert(tex: string, displayMode: boolean, macros: Macros): string {
  const temml: typeof Temml = require('temml')
  try {
    return temml.renderToString(tex, {
      displayMode,
      macros: metered(macros),
      throwOnError: true,
      wrap: 'tex',
      maxExpand: limits.macroExpansions,
      maxSize: [50, 500],
    })
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error)
    if (error instanceof RangeError || /Too many expansions/.test(message)) throw new Error(runaway)
    throw new Error(message.split(/ at position \d| at end of input|\n/, 1)[0]?.trim())
  }
}

/**
 * Temml counts expansions but not their size, and a few can make millions of symbols. It looks every
 * symbol up among the macros, which is where they can be counted.
 */
function metered(macros: Macros): Macros {
  let left = limits.formulaSymbols
  return new Proxy(macros, {
    getOwnPropertyDescriptor(target, name) {
      if (--left < 0) throw new RangeError(runaway)
      return Reflect.getOwnPropertyDescriptor(target, name)
    },
  })
}
