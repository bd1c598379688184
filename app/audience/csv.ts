import { postPath } from '#app/content/post-path.ts'
import type { Report } from './report.server.ts'

/** Where a spreadsheet could see a formula begin. Some split a line at `;` or a tab, quoted or not. */
const BEFORE_FORMULA = /(?<=^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])|^(?=\s)/g

const cell = (text: string) => `"${text.replace(BEFORE_FORMULA, "'").replaceAll('"', '""')}"`

const line = (kind: string, name: string, path: string, views: number) =>
  `${kind},${cell(name)},${cell(path)},${views}\r\n`

export function csvResponse({ days, posts, sites }: Report): Response {
  const lines = [
    // Without this mark Excel does not read the file as UTF-8.
    '\uFEFFkind,name,path,views\r\n',
    ...days.map(({ date, views }) => line('day', date, '', views)),
    ...posts.map(({ title, slug, views }) => line('post', title, postPath(slug), views)),
    ...sites.map(({ name, views }) => line('site', name, '', views)),
  ]
  return new Response(lines.join(''), {
    headers: {
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': `attachment; filename="views-${days[0]?.date}-to-${days.at(-1)?.date}.csv"`,
    },
  })
}
