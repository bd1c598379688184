// A config that is code is never run. What it says in plain literals can still be read.

const string = String.raw`"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\x60[^\x60$]*\x60`
const strings = new RegExp(string, 'g')
const tokens = new RegExp(String.raw`${string}|[[\](){},]|\n(?!\s*[.?:])`, 'g')

/** `setting` finds where a key is given its value, and `change` where it may get another. */
const languages = {
  javascript: {
    comments: String.raw`//.*|/\*[\s\S]*?\*/`,
    setting: String.raw`\bKEY["']?\s*:\s*`,
    change: String.raw`\bKEY\b(?!["']?\s*:)`,
  },
  python: {
    comments: '#.*',
    setting: String.raw`^KEY\s*(?::[^=\n]*)?=\s*`,
    change: String.raw`\bKEY(?:\s*[+|]=|\.\w+\(|\[.*\]\s*=)|^[ \t]+KEY\s*=|\bimport\b.*\bKEY\b`,
  },
}

const unquoted = (literal: string) =>
  literal.replace(/^("""|'''|.)([\s\S]*)\1$/, '$2').replace(/\\(['"\\])/g, '$1')

/** The strings in an expression. `isWhole` says that it is made of nothing else. */
function literalsIn(expression: string): { values: string[]; isWhole: boolean } {
  const rest = expression.replace(new RegExp(String.raw`(?:\b[ur])?(?:${string})`, 'g'), '')
  return {
    values: (expression.match(strings) ?? []).map(unquoted),
    isWhole: /^(?:[\s[\](){},:]|\b(?:True|False|None|\d+)\b)*$/.test(rest),
  }
}

export class Script {
  /** Without its comments. */
  readonly code: string
  #language: (typeof languages)['python']

  constructor(text: string, language: keyof typeof languages = 'javascript') {
    this.#language = languages[language]
    this.code = text.replace(new RegExp(`(${string})|${this.#language.comments}`, 'g'), '$1')
  }

  /** The code of each value that a key is given. */
  expressions(key: string): string[] {
    const starts = this.code.matchAll(new RegExp(this.#language.setting.replace('KEY', key), 'gm'))
    return Array.from(starts, (start) =>
      expressionAt(this.code.slice(start.index + start[0].length)),
    )
  }

  /** The first value of a key that is a plain string. */
  text(key: string): string | undefined {
    return this.expressions(key)
      .map(literalsIn)
      .find(({ values, isWhole }) => isWhole && values.length === 1)?.values[0]
  }

  /** Whether the key may get a value that is not written beside it. */
  isComputed(key: string): boolean {
    return new RegExp(this.#language.change.replaceAll('KEY', key), 'm').test(this.code)
  }

  /** The strings that a key is given, if it is mentioned at all. */
  list(key: string): ReturnType<typeof literalsIn> | undefined {
    const given = this.expressions(key)
    const isComputed = this.isComputed(key)
    if (given.length === 0 && !isComputed) return undefined
    const { values, isWhole } = literalsIn(given.join())
    return { values, isWhole: isWhole && !isComputed }
  }
}

/** Up to the first comma or line end that is in no bracket. */
function expressionAt(code: string): string {
  let depth = 0
  for (const { 0: token, index } of code.matchAll(tokens)) {
    if (/^[[({]$/.test(token)) depth++
    else if (/^[\])}]$/.test(token) ? --depth < 0 : depth === 0 && /^[,\n]$/.test(token)) {
      return code.slice(0, index)
    }
  }
  return code
}
