import type { MarkdownIt } from 'markdown-it'
import type { Syntax } from '../dialect.ts'
import { type Lifted, liftFormulas } from '../maths/lift.ts'
import { translateNotes } from '../notes/translate-notes.ts'
import type { Warn } from '../warning.ts'
import {
  mayHoldAttributeLists,
  mayHoldLooseTargets,
  openMarkdownBoxes,
  translateAdmonitions,
  translateLooseTargets,
  translatePrompts,
  withoutAttributeLists,
  withoutJsxStyles,
} from './extensions.ts'
import { hasMdxImports, translateMdx } from './mdx.ts'
import { translateTags } from './tags.ts'

/** Rewrites what a generator added to Markdown as plain Markdown and HTML. Nothing is ever run. */
export function translate(source: string, dialect: Syntax, parser: MarkdownIt, warn: Warn): Lifted {
  const plain = dialect.html ? source : translateNotes(source, dialect, parser, warn)
  let { text, formulas } = liftFormulas(plain, parser, dialect.inlineDoubleDollars)
  if (text.includes('style={{')) text = withoutJsxStyles(text, parser)
  if (dialect.templates && /\{[{%]|#\}/.test(text)) {
    text = translateTags(text, parser, dialect, warn)
  }
  if (dialect.html) return { text, formulas }

  if (dialect.mdx || hasMdxImports(text, parser)) {
    text = translateMdx(text, parser, dialect.variables, warn)
  }
  if (text.includes(' markdown=')) text = openMarkdownBoxes(text, parser)
  if (/\{: ?\.(?:prompt|block)-/.test(text)) text = translatePrompts(text, parser)
  if (text.includes(':::')) text = translateAdmonitions(text, parser)
  if (mayHoldLooseTargets.test(text)) text = translateLooseTargets(text, parser)
  if (mayHoldAttributeLists.test(text)) text = withoutAttributeLists(text, parser)
  return { text, formulas }
}
