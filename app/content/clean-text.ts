// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const forbidden = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f\ufffe\uffff]/g

/** Without the characters that XML or PostgreSQL would refuse. */
export function withoutControls(text: string): string {
  return text.replace(forbidden, (found) => (/\s/.test(found) ? ' ' : '')).toWellFormed()
}

/** Text on one line, with single spaces. */
export function oneLine(text: string): string {
  return withoutControls(text)
    .replace(/[ \t\r\n]{2,}|[\t\r\n]/g, ' ')
    .trim()
}

export function lineAt(text: string, index: number): number {
  return text.slice(0, index).split('\n').length
}
