import { innerText } from '#app/content/html-text.ts'
import { limits } from '#app/content/limits.ts'
import type { Complain } from '../complaints.ts'
import { numberEquations } from './equation-numbers.ts'
import type { Formula } from './find.ts'
import { asTyped, placeholders } from './lift.ts'
import { runaway, toMathMl } from './mathml.ts'
import { mathJaxMacros } from './tex.ts'

const places = new RegExp(
  String.raw`<pre><code class="language-(?:math|katex)">(?<fenced>[^<]*)</code></pre>|<(?<code>pre|code)\b.*?</\k<code>>|<[^>]*>|${placeholders.source}(?<ending>[.,;:!?)]+|<br />)?`,
  'gs',
)

/** Puts a post's formulas into its sanitised HTML, as MathML. A macro lasts to the post's end. */
export function typeset(html: string, formulas: Formula[], complain: Complain): string {
  if (formulas.length === 0 && !/"language-(?:math|katex)"/.test(html)) return html
  const macros = { ...mathJaxMacros }
  let room = limits.mathMlCharacters

  function show({ typed, tex, place }: Formula): string {
    try {
      if (place === 'unclosed') throw new Error('It is never closed')
      if (room <= 0) throw new Error('The post is over the limit for maths')
      const mathMl = toMathMl(tex, place !== 'inline', macros)
      room -= mathMl.length
      return mathMl
    } catch (error) {
      const cause = (error as Error).message
      if (cause === runaway) room -= limits.mathMlCharacters / limits.runawayFormulas
      complain(typed, cause)
      return `<code class="formula-source">${Bun.escapeHTML(typed)}</code>`
    }
  }

  const shown = html.replace(places, (found, ...rest) => {
    const { fenced, index, ending = '' } = rest.at(-1)
    if (fenced !== undefined) {
      const tex = innerText(asTyped(fenced, formulas)).trim()
      return `<p>${show({ typed: tex, tex: tex.replace(/^\$\$|\$\$$/g, ''), place: 'apart' })}</p>`
    }
    const formula = formulas[index]
    return formula ? joined(show(formula), ending) : asTyped(found, formulas)
  })
  return numberEquations(shown, (label) => complain(`ref{${label}}`, 'No equation has this label'))
}

/** A formula on its own line needs no break after it, and no line should begin with a full stop. */
function joined(formula: string, ending: string): string {
  if (ending === '<br />') return formula.startsWith('<span') ? formula : formula + ending
  const mayBreak = ending && formula.startsWith('<math')
  return mayBreak ? `<span class="unbroken">${formula}${ending}</span>` : formula + ending
}
