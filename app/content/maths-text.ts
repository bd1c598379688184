type Part = { name: string; text: string }

const pairs = (from: string, to: string) =>
  new Map(Array.from(from, (character, index) => [character, to[index]]))
const raised = pairs('0123456789+−=()nikT′∘', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱᵏᵀ′°')
const lowered = pairs('0123456789+−=()aijkmnptx', '₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐᵢⱼₖₘₙₚₜₓ')
const accents = pairs('ˆ^‾¯~˜˙¨→', '\u0302\u0302\u0304\u0304\u0303\u0303\u0307\u0308\u20d7')
const spaced = /^[=≠<>≤≥≈≡∼∈∉⊂⊆→↦⇒⟹⟺+−±×⋅∪∩∣]$|^&[lg]t;$/

/** MathML as one line that reads well, such as `(a + b)/2 ≤ x²`. Its entities stay. */
export function mathsText(mathMl: string): string {
  const open: Part[][] = [[]]
  const tags: string[] = []
  for (const [piece, slash, tag] of mathMl.matchAll(/<(\/?)([^>]*)>|[^<]+/g)) {
    if (tag === undefined) open.at(-1)?.push({ name: '', text: piece })
    else if (slash) {
      const text = spell(tags.pop() ?? '', open.pop() ?? [])
      open.at(-1)?.push({ name: tag, text })
    } else if (!tag.endsWith('/')) {
      tags.push(tag)
      open.push([])
    }
  }
  return row(open.flat())
    .replace(/[\u2061-\u2064\u200b]|\p{Variation_Selector}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/ (?=[),.])/g, '')
    .trim()
}

function spell(tag: string, parts: Part[]): string {
  const texts = parts.map(({ text }) => text.trim())
  const [base = '', first = '', second = ''] = texts
  switch (tag.split(' ', 1)[0]) {
    case 'msub':
    case 'munder':
      return afterOperator(base, script(first, '_', lowered))
    case 'msup':
      return base + script(first, '^', raised)
    case 'mover':
      return base + (accents.get(first) ?? script(first, '^', raised))
    case 'msubsup':
    case 'munderover':
      return afterOperator(base, script(first, '_', lowered) + script(second, '^', raised))
    case 'mfrac':
      return `${grouped(base)}${tag.includes('linethickness="0') ? ' choose ' : '/'}${grouped(first)} `
    case 'msqrt':
      return `√${grouped(row(parts).trim())}`
    case 'mroot':
      return `${script(first, '', raised)}√${grouped(base)}`
    case 'mtable':
      return texts.filter(Boolean).join('; ').replaceAll(',;', ';')
    case 'mtr':
      return texts.join(' ')
    case 'mspace':
      return tag.includes('width="-') || !tag.includes('width') ? '' : ' '
    case 'mphantom':
      return ''
    default:
      return row(parts)
  }
}

function row(parts: Part[]): string {
  const spell = ({ name, text }: Part, index: number) => {
    if (name !== 'mo') return text
    const isSign = /[+−±]/.test(text) && (index === 0 || parts[index - 1]?.name === 'mo')
    return spaced.test(text) && !isSign ? ` ${text} ` : text.replace(/^,$/, ', ')
  }
  return parts.map(spell).join('')
}

const afterOperator = (base: string, limits: string) =>
  base + limits + (/^(?:[∑∏∫⋃⋂]|lim|max|min|log)/.test(base) ? ' ' : '')

const grouped = (text: string) =>
  /^(?:[\d.]+|√?.[\p{No}\p{Lm}!]*|\([^()]*\))$/u.test(text) ? text : `(${text})`

function script(text: string, mark: string, small: Map<string, string | undefined>): string {
  const tight = text.replaceAll(' ', '')
  const characters = Array.from(tight, (character) => small.get(character))
  return characters.every(Boolean) ? characters.join('') : mark + grouped(tight)
}
