import type { en } from './en.ts'

/** One text, or one for each of the language's plural forms. */
export type Wording = string | ({ other: string } & { [Form in Intl.LDMLPluralRule]?: string })

export type LabelName = keyof typeof en

export type Labels = Record<LabelName, Wording>

/** All that a page needs to word itself. The server names the digits, lest a browser differ. */
export type Phrasebook = { language: string; numberingSystem: string; labels: Labels }
