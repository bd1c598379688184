import type { ExportFile } from '../export-file.ts'
import type { Element } from '../html/tree.ts'
import { childrenOf, entries, field } from '../xml.ts'

/** Each child of `<channel>`: the site's fields, its authors and its items. */
export const channelEntries = (file: ExportFile) =>
  childrenOf(file, { root: 'channel', record: 'item', isField: (tag) => tag.startsWith('wp:') })

/** The values of one custom field. */
export const metaValues = (item: Element, key: string): string[] =>
  entries(item, 'wp:postmeta')
    .filter((meta) => field(meta, 'wp:meta_key') === key)
    .map((meta) => field(meta, 'wp:meta_value'))
