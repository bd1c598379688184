import { postReference } from './markup.ts'
import { parseTag, tagPattern } from './tag-syntax.ts'

/** Among a post's variables, the name of the title of a post that it links to. */
export const titleVariable = (name = ''): string => `title of ${name}`

/** Hexo's `{% post_link name %}` shows the other post's title, which only the plan knows. */
export function linkedTitles(
  markdown: string,
  titleAt: (reference: string) => string | undefined,
): Record<string, string> {
  if (!markdown.includes('post_link')) return {}
  const titles: Record<string, string> = {}
  for (const match of markdown.matchAll(tagPattern)) {
    const tag = parseTag(match)
    const name = tag?.name === 'post_link' ? tag.positional[0] : undefined
    const title = name && titleAt(postReference(name).replace(/#.*/, ''))
    if (title) titles[titleVariable(name)] = title
  }
  return titles
}
