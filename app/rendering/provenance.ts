import { isMarkdown } from '#app/content/file-paths.ts'
import { normalised } from './decode.ts'
import { FileFault } from './file-fault.ts'
import { Fields } from './front-matter/fields.ts'
import type { Data } from './front-matter/parse.ts'
import { type Facts, type ReadPost, readPost, type Surroundings } from './front-matter/read-post.ts'
import type { Rendered } from './markdown/render.ts'
import { attemptRender } from './markdown/render-attempt.ts'
import { type Linked, linkPost } from './media/link-post.ts'
import type { Links } from './media/target.ts'
import { fromLine } from './warning.ts'

/** All that a text relied on in its folder, as JSON, so that it renders the same away from it. */
export type Provenance = Omit<Surroundings, 'site' | 'config' | 'names'> & {
  names?: { authors: Data; tags: Data }
  /** What its templates took from the site's config and from other posts. */
  variables?: Record<string, string>
  /** What each local URL in it stood for. */
  links?: Links
}

export function provenanceOf(
  { site, config, names, ...surroundings }: Surroundings,
  { facts, manuscript }: Pick<ReadPost, 'facts' | 'manuscript'>,
  links: Links,
): Provenance {
  const used = (kind: 'authors' | 'tags', key: string) =>
    Object.fromEntries(
      facts[kind].flatMap(({ name }) =>
        (names?.[kind].keys ?? [])
          .filter((short) => names?.[kind].record(short).text(key) === name)
          .map((short) => [short, { [key]: name }]),
      ),
    )
  const variables = Object.entries(manuscript.dialect.variables)
  return {
    ...surroundings,
    names: { authors: used('authors', 'name'), tags: used('tags', 'label') },
    variables: Object.fromEntries(variables.filter(([name]) => !name.startsWith('page.'))),
    links,
  }
}

export function surroundingsOf(provenance: Provenance, site: Surroundings['site']): Surroundings {
  const { names, variables, links, ...surroundings } = provenance
  return {
    ...surroundings,
    site,
    names: names && { authors: new Fields(names.authors), tags: new Fields(names.tags) },
  }
}

/** `readPost` for a text that is not in its folder, or never had one. */
export function readAway(text: string, site: Surroundings['site'], provenance: Provenance) {
  const post = readPost(text, surroundingsOf(provenance, site))
  if (post) Object.assign(post.manuscript.dialect.variables, provenance.variables)
  return post
}

export type RenderedPost = { facts: Facts; rendered: Rendered; linked: Linked }

/** One text to one post, by the seed's own steps. A fault names its line in the text. */
export async function renderAway(
  text: string,
  site: Surroundings['site'],
  provenance: Provenance,
): Promise<RenderedPost> {
  const post = readAway(normalised(text), site, { ...provenance, needsDate: false })
  if (!post) throw new FileFault('A post needs a title or some text.')
  const result = attemptRender(post.manuscript)
  if ('fault' in result) throw new FileFault(result.fault, post.bodyLine + result.line - 1)
  const links = new Map(Object.entries(provenance.links ?? {}))
  const linked = await linkPost(result.html, post.facts.cover, {
    resolve: (path) => links.get(path) ?? { kind: isMarkdown(path) ? 'missing-post' : 'missing' },
    assetOf: async ({ asset }) => asset,
  })
  return {
    facts: post.facts,
    rendered: { ...result, warnings: fromLine(post.bodyLine, result.warnings) },
    linked,
  }
}
