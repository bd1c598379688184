import type { Fields } from './front-matter/fields.ts'

/** How a site's posts differ from plain Markdown with front matter. */
export type Dialect = {
  /** Whether `{{ … }}` and `{% … %}` are a generator's tags, or just text. */
  templates: boolean
  /** Whether `{# … #}` is a comment, as it is in Nunjucks and Tera. */
  hashComments: boolean
  /** Whether `tags: a b` is two tags. Where nobody knows, it is in a file with a date in its name. */
  spacedTags: boolean | 'if dated'
  /** Tags that only gather the posts, and say nothing of them. */
  collectionTags: string[]
  /** Whether a single newline is a line break, as it is in Hexo and Obsidian. */
  lineBreaks: boolean
  /** Whether `:tada:` is an emoji. */
  emoji: boolean
  /** Whether straight quotes are curled, and `--`, `---` and `...` are dashes and an ellipsis. */
  smartPunctuation: boolean
  /** Whether `$$…$$` within a sentence stays in its line, as it does in kramdown. */
  inlineDoubleDollars: boolean
  /** Whether `&amp;` in a title is `&`, as it is where themes write a title out as HTML. */
  titleEntities?: boolean
  /** Whether the text is an Obsidian note, with its links, embeds, marks and comments. */
  notes: boolean
  /** Whether the body is HTML and not Markdown. It always is in a file named `.html`. */
  html: boolean
}

export const plainDialect: Dialect = {
  templates: true,
  hashComments: true,
  spacedTags: 'if dated',
  collectionTags: [],
  lineBreaks: false,
  emoji: false,
  smartPunctuation: false,
  inlineDoubleDollars: false,
  notes: false,
  html: false,
}

/** The dialect of one post's text. */
export type Syntax = Dialect & {
  mdx: boolean
  /** What `{{ page.title }}` and the like stand for, by lower-case name. */
  variables: Record<string, string>
}

type Text = { path: string; fields: Fields; body: string }

export function syntaxOf({ path, fields, body }: Text, dialect: Dialect, config: Fields): Syntax {
  const named = /\{[{%]|front[mM]atter/.test(body)
    ? [...variables('site', config), ...variables('page', fields)]
    : []
  return {
    ...dialect,
    mdx: /\.mdx$/i.test(path),
    html: dialect.html || /\.html?$/i.test(path),
    templates: dialect.templates && fields.text('render_with_liquid') !== 'false',
    variables: Object.fromEntries(named),
  }
}

function variables(owner: string, fields: Fields): [name: string, value: string][] {
  return fields.keys.flatMap((key) => {
    const value = fields.text(key)
    return value ? [[`${owner}.${key.toLowerCase()}`, value]] : []
  })
}
