import { posix } from 'node:path'
import { FileFault } from '#app/rendering/file-fault.ts'
import { Fields } from '#app/rendering/front-matter/fields.ts'
import type { Data } from '#app/rendering/front-matter/parse.ts'
import { splitFrontMatter } from '#app/rendering/front-matter/split.ts'
import { type Entry, type Folder, readText } from './folder.ts'
import { contentPath, type Layout } from './layout.ts'
import { readSettingsFile } from './settings-file.ts'

type Rule = { applies: (source: string) => boolean; values: Data }

/**
 * The front matter that a post has without saying so: Jekyll's `defaults`, Hugo's `cascade`, a Zola
 * section's `draft` and Eleventy's directory data. Any of them can be all that keeps a post private.
 */
export function inheritance(folder: Folder, layout: Layout): (source: string) => Data {
  const known = new Map<string, Rule[]>()
  const ofSite = [...jekyllDefaults(layout.config), ...cascade(layout.config, layout)]

  function rulesIn(path: string): Rule[] {
    let rules = known.get(path)
    if (!rules) {
      const outer = path === '.' ? ofSite : rulesIn(posix.dirname(path))
      rules = [...outer, ...sectionRules(path), ...directoryRules(path)]
      known.set(path, rules)
    }
    return rules
  }

  function sectionRules(path: string): Rule[] {
    const file = folder.file(`${path}/_index.md`)
    if (!file) return []
    const section = readSection(file)
    const isDraft = layout.generator !== 'hugo' && section.text('draft') === 'true'
    return [...cascade(section, layout), always(isDraft ? { draft: 'true' } : {})]
  }

  function directoryRules(path: string): Rule[] {
    const name = path === '.' ? folder.root.name : posix.basename(path)
    const isLikely = layout.generator === 'eleventy' || /^(?:posts|blog)$/.test(name)
    const file =
      folder.file(`${path}/${name}.11tydata.json`) ??
      (isLikely && folder.file(`${path}/${name}.json`))
    return file ? [always(readSettingsFile(file).data)] : []
  }

  return (source) => {
    const rules = rulesIn(posix.dirname(source)).filter((rule) => rule.applies(source))
    return Object.assign({}, ...rules.map((rule) => rule.values))
  }
}

const always = (values: Data): Rule => ({ applies: () => true, values })

/** Hugo's `cascade`, whose targets are paths in the content folder. */
function cascade(fields: Fields, layout: Layout): Rule[] {
  return fields.records('cascade').map((rule) => {
    const glob = new Bun.Glob(rule.record('target').text('path')?.toLowerCase() ?? '**')
    const applies = (source: string) =>
      glob.match(`/${contentPath(layout, source).replace(/(?:\/index)?\.\w+$/, '')}`.toLowerCase())
    return { applies, values: rule.data }
  })
}

function jekyllDefaults(config: Fields): Rule[] {
  return config.records('defaults').map((rule) => {
    const scope = rule.record('scope')
    const path = (scope.text('path') ?? '').replace(/^\.?\/|^\.$|\/$/g, '')
    const glob = new Bun.Glob(path ? `{${path},${path}/**}` : '**')
    const isForPosts = (scope.text('type') ?? 'posts') === 'posts'
    return {
      applies: (source) => isForPosts && glob.match(source),
      values: rule.record('values').data,
    }
  })
}

function readSection(file: Entry): Fields {
  try {
    const { data } = splitFrontMatter(readText(file))
    return new Fields(data)
  } catch (error) {
    if (!(error instanceof FileFault)) throw error
    throw new FileFault(`Its section ${file.path}:${error.line} cannot be read. ${error.message}`)
  }
}
