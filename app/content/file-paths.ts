import { withoutControls } from './clean-text.ts'

export const isMarkdown = (name: string): boolean =>
  /\.(?:md|markdown|mdx|mk?down|mkdn?)$/i.test(name)

export const looksLikeFile = (path: string): boolean =>
  /\.(?!html?$|php$|md$)[a-z][a-z\d]{1,4}$/i.test(path)

export function percentDecoded(text: string): string {
  try {
    return withoutControls(decodeURIComponent(text))
  } catch {
    return text
  }
}
