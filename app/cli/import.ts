import { importBlog } from '#app/importing/import-blog.ts'
import { formatImportReport } from '#app/importing/report.ts'
import { misuse, parseArguments } from './arguments.ts'
import { withProgress } from './progress-bar.ts'

/** Only a Disqus export needs the seed's readers, which take time and memory to load. */
const addressesIn = async (folder: string) =>
  (await import('#app/seeding/post-addresses.ts')).postAddresses(folder)

export async function importCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArguments(args, { media: { type: 'string' } })
  const [file, folder, ...extra] = positionals
  if (!file || !folder || extra.length > 0) throw misuse('import takes an export FILE and a FOLDER')

  const report = await withProgress((onProgress) =>
    importBlog({ file, folder, media: values.media, addressesIn, onProgress }),
  )
  console.log(formatImportReport(report))
  process.exitCode = report.conflicts.length > 0 ? 1 : 0
}
