import { percentDecoded } from '#app/content/file-paths.ts'
import { headingId } from '#app/rendering/markdown/headings.ts'
import { el, type Html, hasTag, isBlock, rewrite, textOf } from './tree.ts'

/** Every `#fragment` that some HTML links to. */
export const linkedFragments = (html: string): string[] =>
  Array.from(html.matchAll(/href=["'][^"'#]*#([^"'\s]+)/g), ([, id = '']) => percentDecoded(id))

/** Markdown has no ids. Those that a link points at become `<a id>`, and the rest are dropped. */
export function keepAnchors(nodes: Html[], linked: ReadonlySet<string>): Html[] {
  return rewrite(nodes, (element) => {
    const { id, name, ...attrs } = element.attrs
    const ids = element.tag === 'a' ? [id, name] : [id]
    if (!ids.some(Boolean)) return undefined

    const wanted = ids.find((candidate) => candidate && linked.has(percentDecoded(candidate)))
    const isAutomatic =
      /^h\d$/.test(element.tag) &&
      wanted &&
      percentDecoded(wanted) === headingId(textOf(element).trim())
    const anchor = wanted && !isAutomatic ? [el('a', { id: percentDecoded(wanted) })] : []
    const holdsText = isBlock(element) && !hasTag(element, ...structures)
    if (holdsText) return el(element.tag, attrs, [...anchor, ...element.children])
    return [...anchor, el(element.tag, attrs, element.children)]
  })
}

const structures = 'audio details dl figure hr iframe ol pre table ul video'.split(' ')
