export type Direction = 'ltr' | 'rtl'

const RTL_LANGUAGE = /^(ar|arc|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)\b(?!-latn)|-(arab|hebr)\b/i

export const directionOf = (language: string): Direction =>
  RTL_LANGUAGE.test(language) ? 'rtl' : 'ltr'
