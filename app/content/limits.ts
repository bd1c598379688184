const megabyte = 1024 * 1024

/** Each is far above what authors bring, and is listed in docs/writing-posts.md or docs/markdown.md. */
export const limits = {
  postBytes: 8 * megabyte,
  frontMatterBytes: megabyte / 4,
  attachmentBytes: 100 * megabyte,
  imagePixels: 250_000_000,
  /** Of quotes, lists and HTML elements in a post, and of values in its front matter. */
  nesting: 200,
  yamlAliases: 1000,
  /** A longer code block is shown, but without colours. */
  highlightedCharacters: 100_000,
  formulaCharacters: 10_000,
  macroExpansions: 1000,
  /** Once its macros are expanded. */
  formulaSymbols: 50_000,
  runawayFormulas: 4,
  /** Of all the typeset formulas of one post. */
  mathMlCharacters: 16 * megabyte,
  diagramCharacters: 50_000,
  diagramEdges: 500,
  generatedPosts: 10_000_000,
}

export function formatSize(bytes: number): string {
  return bytes < megabyte ? `${Math.ceil(bytes / 1024)} kB` : `${Math.ceil(bytes / megabyte)} MB`
}
