import type { Fields } from '#app/rendering/front-matter/fields.ts'
import type { Dialect } from '#app/rendering/templates/translate.ts'
import type { Layout } from './folder/layout.ts'

export function readDialect(
  { generator, config }: Layout,
  fileName: string,
  fields: Fields,
  body: string,
): Dialect {
  const hasTemplates = generator !== 'astro' && generator !== 'docusaurus'
  const named = /\{\{|front[mM]atter/.test(body)
    ? [...variables('site', config), ...variables('page', fields)]
    : []
  return {
    mdx: /\.mdx$/i.test(fileName),
    templates: hasTemplates && fields.text('render_with_liquid') !== 'false',
    hashComments: generator !== 'jekyll' && generator !== 'hugo',
    variables: Object.fromEntries(named),
  }
}

function variables(owner: string, fields: Fields): [name: string, value: string][] {
  return fields.keys.flatMap((key) => {
    const value = fields.text(key)
    return value ? [[`${owner}.${key.toLowerCase()}`, value]] : []
  })
}
