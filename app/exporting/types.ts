export type ExportedFile = { path: string; content: string | Uint8Array }

export type Tally = Record<'posts' | 'pages' | 'drafts' | 'workingCopies' | 'comments', number> & {
  /** Posts that Folio 1.0 stored, and that no seed has read since. */
  withoutText: number
}

export const jsonFile = (path: string, value: object): ExportedFile => ({
  path,
  content: `${JSON.stringify(value, null, 2)}\n`,
})
