// The blog that most tests read: 120 plain notes, and three posts that each show something.

import { cpSync } from 'node:fs'
import { markdown, scratch } from '#tests/support/scratch.ts'

const NOTES = 120

export const HOSTILE = `</script><img src=x onerror="alert(1)"> & 'so' on`

/** Every slug, newest first. */
export const SLUGS = [
  'specimen',
  'hostile',
  'arabic',
  ...Array.from({ length: NOTES }, (_, index) => `note-${NOTES - index}`),
]

/** Notes 1 to `count`, one a day from 1 January 2024, of unequal heights. */
export function notes(count, fieldsOf = () => ({})) {
  const files = {}
  for (let number = 1; number <= count; number++) {
    const frontMatter = {
      title: `Note ${number}`,
      date: new Date(Date.UTC(2024, 0, number)).toISOString().slice(0, 10),
      tags: [number % 2 ? 'Odd' : 'Even'],
      author: 'Editors',
      ...fieldsOf(number),
    }
    const body = 'The lighthouse keeper wrote a line. '.repeat(3 + (number % 4))
    files[`note-${number}.md`] = markdown(frontMatter, body)
  }
  return files
}

const section = (title) => `## ${title}\n\n${'Paper is folded, sewn and trimmed. '.repeat(45)}\n`

const specimen = `
A claim that needs a source.[^source] See [a note](note-1.md).

\`\`\`ts
// A comment
const pages: number = count("${'a very long line '.repeat(12)}", 2)
\`\`\`

|${' Unbreakable_heading |'.repeat(9)}
|${'---|'.repeat(9)}
|${' cell |'.repeat(9)}

> [!TIP]
> An alert.

- [x] A task

![Folded sheets](folds.webp)

${['Folding', 'Sewing 綴じ', 'Trimming'].map(section).join('\n')}

[^source]: The source itself.
`

export function writeBlog() {
  const folder = scratch({
    'site.yml': JSON.stringify({
      title: 'Field Notes',
      description: 'Notes from the field.',
      links: [{ label: 'Colophon', url: '/posts/specimen' }],
    }),
    ...notes(NOTES),
    'specimen.md': markdown(
      {
        title: 'A specimen',
        date: '2024-06-03',
        tags: ['Even', 'C++'],
        author: 'Typesetters',
        cover: 'leaves.webp',
      },
      specimen,
    ),
    'hostile.md': markdown(
      { title: HOSTILE, date: '2024-06-02', tags: [HOSTILE], author: [HOSTILE] },
      `A mischievous post: \`${HOSTILE}\``,
    ),
    'arabic.md': markdown(
      { title: 'صفحة من كتاب', date: '2024-06-01', lang: 'ar' },
      'كل صفحة تُفتح بسرعة الصفحة الأولى.',
    ),
  })
  cpSync(new URL('../../../prisma/posts/images', import.meta.url), folder.root, { recursive: true })
  return folder
}
