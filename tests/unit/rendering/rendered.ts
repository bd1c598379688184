import { plainDialect } from '#app/rendering/dialect.ts'
import { render } from '#app/rendering/markdown/render.ts'

export const rendered = (markdown, dialect = {}) =>
  render({
    markdown,
    title: 'The title',
    siteLanguage: 'en',
    dialect: { ...plainDialect, mdx: false, variables: {}, ...dialect },
  })

export const htmlOf = (markdown, dialect = {}) => rendered(markdown, dialect).html.trim()

export const warningsOf = (markdown, dialect = {}) =>
  rendered(markdown, dialect).warnings.map(({ detail }) => detail)
