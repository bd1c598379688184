import type { MarkdownIt } from 'markdown-it'
import { openAlert } from '../markdown/alerts.ts'
import { replaceInProse } from './code-mask.ts'

const fences = /^([ \t]*):{3,} ?(?:([a-z]+)(?:\[(.*)\]|[ \t]+(.*))?(?:\{.*\})?)?[ \t]*$/gim

/** The `:::tip Title` blocks of Docusaurus and Astro. */
export function translateAdmonitions(markdown: string, parser: MarkdownIt): string {
  let open = 0
  return replaceInProse(markdown, parser, fences, ([, indent, name, label, title]) => {
    if (!name && open === 0) return undefined
    open += name ? 1 : -1
    return `\n${indent}${name ? openAlert(name, label ?? title) : '</div>'}\n`
  })
}

const attributeLists =
  /^[*-] .*\n\{: ?toc ?\}|^\{::comment\}[\s\S]*?\{:\/(?:comment)?\}|\{:(?: ?[.:]| ?[\w-]+=| ?toc)[^{}\n]*\}/gm

/** Kramdown's `{: .class}` lists style a theme that is gone, and a page has its own contents. */
export function withoutAttributeLists(markdown: string, parser: MarkdownIt): string {
  return replaceInProse(markdown, parser, attributeLists, () => '')
}
