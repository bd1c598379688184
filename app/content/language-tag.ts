let names: Intl.DisplayNames | undefined

/** A language's tag in its usual spelling, if there is such a language: `pt_br` is `pt-BR`. */
export function languageTag(text = ''): string | undefined {
  if (!/^[a-z]{2,3}(?:[-_]\w+)*$/i.test(text)) return undefined
  try {
    const locale = new Intl.Locale(text.replaceAll('_', '-'))
    names ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })
    return names.of(locale.language) ? locale.baseName : undefined
  } catch {
    return undefined
  }
}
