import type { en } from './en.ts'

/** One text, or one for each of the language's plural forms. */
export type Wording = string | ({ other: string } & { [Form in Intl.LDMLPluralRule]?: string })

export type LabelName = keyof typeof en

export type Labels = Record<LabelName, Wording>
