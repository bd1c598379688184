const languages = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv']

let months: [name: string, month: number][] | undefined

/** The month that a name means, whole or cut short, unless languages disagree about it. */
export function monthNumber(word: string): number | undefined {
  months ??= languages.flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' })
    return Array.from({ length: 12 }, (_, index): [string, number] => [
      format.format(Date.UTC(2000, index)).toLowerCase(),
      index + 1,
    ])
  })
  const meanings = new Set(
    months.filter(([name]) => name.startsWith(word)).map(([, month]) => month),
  )
  return word.length >= 3 && meanings.size === 1 ? [...meanings][0] : undefined
}
