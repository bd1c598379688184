import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { markdownKeymap, markdownLanguage, pasteURLAsLink } from '@codemirror/lang-markdown'
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language'
import type { Extension } from '@codemirror/state'
import { dropCursor, EditorView, keymap, placeholder } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import { formats } from './commands.ts'
import { placeholders } from './insert-files.ts'
import { toMarkdown } from './rich-text.ts'

const look = HighlightStyle.define([
  { tag: [tags.heading1, tags.heading2], class: 'md-heading md-large' },
  { tag: tags.heading, class: 'md-heading' },
  { tag: tags.strong, class: 'md-strong' },
  { tag: [tags.emphasis, tags.quote], class: 'md-slanted' },
  { tag: tags.strikethrough, class: 'md-struck' },
  { tag: tags.link, class: 'md-link' },
  { tag: tags.monospace, class: 'md-code' },
  { tag: [tags.url, tags.labelName], class: 'md-address' },
  { tag: [tags.processingInstruction, tags.contentSeparator, tags.comment], class: 'md-mark' },
])

type OnFiles = (files: File[], at: number) => void

export const extensions = (onFiles: OnFiles): Extension => [
  markdownLanguage,
  syntaxHighlighting(look),
  history(),
  // Tab is left to the browser, so that it always leads out.
  keymap.of([...formats, ...markdownKeymap, ...defaultKeymap, ...historyKeymap]),
  EditorView.lineWrapping,
  EditorView.perLineTextDirection.of(true),
  EditorView.contentAttributes.of({
    'aria-label': 'Body',
    spellcheck: 'true',
    autocorrect: 'on',
    autocapitalize: 'sentences',
    tabindex: '0',
  }),
  // A phone's keyboard and the toolbar should not cover the line that is being typed.
  EditorView.scrollMargins.of(() => ({ top: 56, bottom: 56 })),
  placeholder('Begin writing…'),
  placeholders,
  dropCursor(),
  pasteURLAsLink,
  EditorView.domEventHandlers({
    paste: ({ clipboardData }, view) => !!clipboardData && paste(clipboardData, view, onFiles),
    drop(event, view) {
      const files = [...(event.dataTransfer?.files ?? [])]
      if (files.length === 0 || view.state.readOnly) return false
      onFiles(files, view.posAtCoords(event, false))
      return true
    },
  }),
]

function paste(data: DataTransfer, view: EditorView, onFiles: OnFiles): boolean {
  if (view.state.readOnly) return false
  const html = data.getData('text/html')
  // A word processor offers a picture of its text beside the text.
  const isText =
    html !== '' && data.getData('text/plain').trim() !== '' && /<(?:p|table)\b/i.test(html)
  if (data.files.length > 0 && !isText) {
    onFiles([...data.files], view.state.selection.main.to)
    return true
  }
  const markdown = html && toMarkdown(html)
  if (!markdown) return false
  view.dispatch(view.state.replaceSelection(markdown), {
    scrollIntoView: true,
    userEvent: 'input.paste',
  })
  return true
}
