import { limits } from '#app/content/limits.ts'

const preamble = /^\s*(?:---\n[\s\S]*?\n\s*---\s*)?(?:%%\{[\s\S]*?\}%%\s*|%%.*\s*)*/
/** The build of Mermaid that Folio ships leaves these out. */
const undrawn = /^(?:mindmap|architecture|zenuml)\b/

/** Why a Mermaid diagram will not be drawn, as far as that is known without a browser. */
export function diagramFault(source: string): string | undefined {
  if (source.length > limits.diagramCharacters) {
    return `It is over the limit of ${limits.diagramCharacters} characters`
  }
  const diagram = source.replace(preamble, '')
  if (!diagram) return 'It is empty'
  const kind = undrawn.exec(diagram)?.[0]
  return kind && `Folio does not draw the kind "${kind}"`
}
