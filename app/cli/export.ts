import { statSync } from 'node:fs'
import { counted } from '#app/content/plural.ts'
import { generateClient } from '#app/database/generate-client.ts'
import { openDatabase } from '#app/database/open.ts'
import { FolioError } from '#app/folio-error.ts'
import { conflictLines, type Output, OutputFolder } from '#app/output-folder.ts'
import { readSettings } from '#app/settings.server.ts'
import { misuse, parseArguments } from './arguments.ts'

export async function exportCommand(args: string[]): Promise<void> {
  const [folder, ...extra] = parseArguments(args, {}).positionals
  if (!folder || extra.length > 0) throw misuse('export takes one FOLDER')
  if (statSync(folder, { throwIfNoEntry: false })?.isFile()) {
    throw new FolioError(`${folder} is a file. Name a folder to export into.`)
  }

  const [{ url }] = await Promise.all([openDatabase(readSettings()), generateClient()])
  const prisma = (await import('#app/database/client.server.ts')).createClient(url)
  const { exportSite } = await import('#app/exporting/export-site.ts')

  const output: Output = { folder, written: 0, unchanged: 0, conflicts: [] }
  const files = new OutputFolder(output)
  const tally = await exportSite(prisma, ({ path, content }) => files.write(path, content)).finally(
    () => prisma.$disconnect(),
  )

  const { posts, pages, drafts, workingCopies, withoutText } = tally
  const lines = [
    `Exported ${counted(posts, 'post')}, ${counted(pages, 'page')}, ${counted(drafts, 'draft')} and ${counted(workingCopies, 'unpublished text')} into ${folder}`,
    `  ${counted(output.written, 'file')} written, ${output.unchanged} unchanged`,
    ...(tally.comments > 0 ? [`  ${counted(tally.comments, 'comment')}`] : []),
    ...conflictLines(
      output.conflicts,
      'Move or delete them and export again, or use an empty folder.',
    ),
  ]
  if (withoutText > 0) {
    lines.push(
      `Left out: ${counted(withoutText, 'post')} whose Markdown the database does not hold yet. Seed your folder once, then export again.`,
    )
  }
  console.log(lines.join('\n'))
  process.exitCode = output.conflicts.length + withoutText > 0 ? 1 : 0
}
