// None ships types, and those published for footnotes are written against an older markdown-it.

declare module 'markdown-it-abbr' {
  export default function abbreviations(parser: import('markdown-it').MarkdownIt): void
}

declare module 'markdown-it-footnote' {
  export default function footnotes(parser: import('markdown-it').MarkdownIt): void
}

declare module 'markdown-it-deflist' {
  export default function definitionLists(parser: import('markdown-it').MarkdownIt): void
}
