import type { Site } from '#app/content/stored-shapes.ts'

/** The settings that have a field of their own. The rest are edited as text. */
export type SettingFields = Record<
  'title' | 'description' | 'author' | 'language' | 'timezone' | 'accent' | 'logo' | 'icon',
  string
> &
  Pick<Site, 'font' | 'views' | 'comments'>

export type SettingsVersion = {
  id: number
  text: string
  isFromFolder: boolean
  isConflict: boolean
  savedAt: string
}

export type OpenSettings = {
  text: string
  /** Names this text, so that a save can tell whether somebody else came first. */
  digest: string
  fields: SettingFields
  /** Whether the text is a file's, which a seed would otherwise go on publishing. */
  isInFolder: boolean
  versions: SettingsVersion[]
}
