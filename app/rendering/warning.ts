/** The heading under which the report groups each kind. */
export const warningHeadings = {
  slug: 'Slugs wanted by more than one file',
  alias: 'Old URLs claimed by more than one file',
  date: 'Dates that could not be read',
  undated: 'Posts without a date, dated by their first seed',
  untitled: 'Posts without a title, named after their file',
  unnamed: 'Posts kept as drafts, since Jekyll needs a name such as 2024-03-01-title.md',
  underscore: 'Folders that begin with _ and are published all the same, unlike _drafts',
  expiry: 'Posts that stay public until the first seed after their expiryDate',
  format: 'Files that are not Markdown, and were not published',
  hash: 'Values with a # that may begin a comment. Put the value in quotes to be clear',
  encoding: 'Files read as Windows-1252',
  missing: 'Missing images and attachments',
  refused: 'Images and attachments that were refused',
  link: 'Links to posts that are missing or not public',
  template: 'Unknown shortcodes, Liquid tags and components, of which only the text is kept',
  expression: 'MDX expressions, which are never run and are shown as typed',
  html: 'HTML that was removed',
  comments: 'Comments files that are named after no post, and were not read',
  symlink: 'Symbolic links that were not followed',
  setting: 'Settings that have no effect',
  reserved: "Pages that wanted one of Folio's own addresses",
  privacy: 'What was held back, since Folio cannot tell whether it is public',
  percent: 'Text between %% marks, which is published here but is a comment in Obsidian',
  stray: 'Undated files that were not taken for posts',
  omitted: 'What the old site showed, and Folio leaves out',
  guess: 'What was taken for posts, in a repository of no known kind',
  maths: 'Formulas that could not be typeset, and are shown as typed',
  diagram: 'Diagrams that are shown as their source',
  embed: 'Embedded notes that were left out',
  syntax: 'Markup that was not understood, and is shown as typed',
  picture: 'Pictures that a browser may not show as they were meant',
  edited:
    "Files that changed after their post moved to the editor. The site keeps the editor's text",
}

export type Warning = { kind: keyof typeof warningHeadings; detail?: string; line?: number }

/** A warning with the path of the file that caused it. */
export type FileWarning = Warning & { source: string }

export type Warn = (kind: Warning['kind'], detail?: string, line?: number) => void

/** Warnings of a body that begins at `firstLine`, with their lines counted in the whole text. */
export const fromLine = (firstLine: number, warnings: Warning[]): Warning[] =>
  warnings.map((one) => (one.line ? { ...one, line: firstLine + one.line - 1 } : one))

/** A list of warnings, and the function that adds each to it once. */
export function collectWarnings(): [Warning[], Warn] {
  const warnings: Warning[] = []
  const seen = new Set<string>()
  const warn: Warn = (kind, detail, line) => {
    if (seen.has(`${kind} ${detail}`)) return
    seen.add(`${kind} ${detail}`)
    warnings.push({ kind, detail, ...(line && { line }) })
  }
  return [warnings, warn]
}
