/** What an author says of a code block after its fence. `lines` is a list such as `1,3-4`. */
export type CodeNotes = { language: string; title?: string; lines?: string }

export type LineMark = 'mark' | 'ins' | 'del'

const titles = [
  /\b(?:title|file(?:name)?|name)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s,{}]+))/i,
  /^[\w#+-]+:([^\s{=]+)(?=[\s{]|$)/,
  /\s\[([^\]]*[a-z][^\]]*)\]/i,
  /^[\w#+-]+ +([\w./@-]*\w\.[a-z]\w*)$/i,
]
const lineLists =
  /\{([\d\s,-]+)\}|\b(?:hl_lines|highlight(?:Lines)?|mark)\s*[=:]\s*(\[[^\]]*\]|"[^"]*"|'[^']*'|\d[\d ,-]*)/

/** Reads the forms of Docusaurus, Astro, Gatsby, VitePress, Hugo, Zola, MkDocs and Qiita. */
export function readCodeNotes(info: string): CodeNotes {
  const language = /^(?:\{\s*\.?)?([^\s{}:,=]+)(?![^\s{}:,]*=)/.exec(info)?.[1] ?? ''
  const title = titles.map((form) => form.exec(info)?.slice(1).find(Boolean)).find(Boolean)
  const list = lineLists.exec(info)?.slice(1).find(Boolean)
  return {
    language,
    title: /^(?:no-)?line-numbers$/.test(title ?? '') ? undefined : title,
    lines: list?.match(/\d+(?:-\d+)?/g)?.join(),
  }
}

const markers =
  /(?<![ \t])[ \t]*(?:\/\/|#|--|;|%|\{?\/\*|<!--)[ \t]*(?:highlight-(line|next-line|start|end)|\[!code (\+\+|--|highlight|hl|focus|error|warning)(?::(\d+))?\])[ \t]*(?:\*\/\}?|-->)?[ \t]*$/

/** The code without comments such as `// highlight-line`, and how each of its lines is marked. */
export function readLineMarks(typed: string, listed = '', readsComments = true) {
  const ranges = listed.split(',', 200).map((range) => range.split('-').map(Number))
  const lines: string[] = []
  const marks: (LineMark | undefined)[] = []
  let running: { mark: LineMark; lines: number } = { mark: 'mark', lines: 0 }

  for (const line of typed.split('\n')) {
    const hasMarker = readsComments && /highlight-|\[!code /.test(line)
    const marker = hasMarker ? markers.exec(line) : null
    if (marker) {
      const [, scope, kind, count = 1] = marker
      running = {
        mark: kind === '++' ? 'ins' : kind === '--' ? 'del' : 'mark',
        lines: scope === 'start' ? Infinity : scope === 'end' ? 0 : Number(count),
      }
      if (marker.index === 0) continue
    }
    const number = lines.push(line.slice(0, marker?.index))
    const isListed = ranges.some(([first = 0, last = first]) => number >= first && number <= last)
    marks.push(running.lines-- > 0 ? running.mark : isListed ? 'mark' : undefined)
  }
  return { code: lines.join('\n'), marks }
}
