import type Temml from 'temml'
import { oneLine } from '#app/content/clean-text.ts'
import { innerText } from '#app/content/html-text.ts'
import { limits } from '#app/content/limits.ts'
import { numberEquations } from './equation-numbers.ts'
import type { Formula } from './find.ts'
import { asTyped, placeholders } from './lift.ts'
import { mathJaxMacros, standardTex } from './tex.ts'

/** Is told what was typed, and what is wrong with it. */
export type Complain = (typed: string, cause: string) => void

const places = new RegExp(
  String.raw`<pre><code class="language-(?:math|katex)">(?<fenced>[^<]*)</code></pre>|<(?<code>pre|code)\b.*?</\k<code>>|<[^>]*>|${placeholders.source}`,
  'gs',
)
const needsOwnLine = /\\begin\{(?:equation|align(?:at)?|gather|multline|split|CD)\*?\}|\\tag\b/
/** An inline formula of more characters may be wider than a phone. */
const longFormula = 60

/** Puts a post's formulas into its sanitised HTML, as MathML. A macro lasts to the post's end. */
export function typeset(html: string, formulas: Formula[], complain: Complain): string {
  if (formulas.length === 0 && !/"language-(?:math|katex)"/.test(html)) return html
  const macros = { ...mathJaxMacros }
  let room = limits.mathMlCharacters

  function show({ typed, tex, place }: Formula): string {
    try {
      if (place === 'unclosed') throw new Error('It is never closed')
      if (room < 0) throw new Error('The post is over the limit for maths')
      const mathMl = toMathMl(tex, place !== 'inline' || needsOwnLine.test(tex), macros)
      room -= mathMl.length
      return mathMl
    } catch (error) {
      complain(typed, causeOf(error))
      return `<code class="formula-source">${Bun.escapeHTML(typed)}</code>`
    }
  }

  const shown = html.replace(places, (found, fenced?: string, _?: string, index?: number) => {
    if (fenced !== undefined) {
      const tex = innerText(asTyped(fenced, formulas)).trim()
      return `<p>${show({ typed: tex, tex: tex.replace(/^\$\$|\$\$$/g, ''), place: 'apart' })}</p>`
    }
    const formula = index !== undefined && formulas[index]
    return formula ? show(formula) : asTyped(found, formulas)
  })
  return numberEquations(shown, (label) => complain(`ref{${label}}`, 'No equation has this label'))
}

function toMathMl(typed: string, displayMode: boolean, macros: Record<string, unknown>): string {
  if (typed.length > limits.formulaCharacters) {
    throw new Error(`It is over the limit of ${limits.formulaCharacters} characters`)
  }
  const temml: typeof Temml = require('temml')
  const convert = (tex: string) =>
    temml.renderToString(tex, {
      displayMode,
      macros,
      throwOnError: true,
      wrap: 'tex',
      maxExpand: limits.macroExpansions,
      maxSize: [50, 500],
    })

  const tex = standardTex(typed)
  let mathMl = convert(tex)
  // That is all that Temml makes of `\\` outside an environment.
  if (displayMode && mathMl.includes('<mo></mo>')) {
    mathMl = convert(`\\begin{gather*}${tex}\n\\end{gather*}`)
  }
  if (/^<math[^>]*>(?:<mrow><\/mrow>)?<\/math>$/.test(mathMl)) return ''

  const whole = mathMl.startsWith('<math') ? mathMl : `<math>${mathMl}</math>`
  const labelled = `<math alttext="${Bun.escapeHTML(oneLine(typed))}"${whole.slice(5)}`
  if (displayMode) return `<span class="formula" tabindex="0">${labelled}</span>`
  return typed.length > longFormula ? `<span class="long-formula">${labelled}</span>` : labelled
}

function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error)
  return error instanceof RangeError || message.includes('Too many expansions')
    ? 'It is nested too deeply, or a macro in it never ends'
    : (message.split(/ at position \d| at end of input|\n/, 1)[0] ?? '').trim()
}
