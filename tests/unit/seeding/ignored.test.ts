import { expect, test } from 'bun:test'
import { dated, readFolder } from './folders.ts'

const each = (...names) => Object.fromEntries(names.map((name) => [name, dated('A title')]))
const loader = 'defineCollection({ loader: glob({ pattern: "**/*.md" }) })'

test.each([
  [
    { '_config.yml': 'exclude: [old/, "*.wip.md", _posts/later, kept]\ninclude: [kept, _shown]' },
    [
      '_posts/_shown/2020-01-01-a.md',
      'kept/_posts/2020-01-01-a.md',
      'older/_posts/2020-01-01-a.md',
    ],
    [
      '_attic/_posts/2020-01-01-a.md',
      '_posts/2020-01-01-a.wip.md',
      '_posts/_mine/2020-01-01-a.md',
      '_posts/later/2020-01-01-a.md',
      'old/_posts/2020-01-01-a.md',
    ],
  ],
  [
    { '_config.yml': 'skip_render: _posts/raw/**\nignore: ["**/tmp"]' },
    ['source/_posts/x/a_b/a.md'],
    ['source/_posts/raw/a.md', 'source/_posts/tmp/a.md', 'source/_posts/x/_mine/a.md'],
  ],
  [
    { 'hugo.toml': String.raw`ignoreFiles = ['(?i)\.WIP\.md$', 'content/posts/later$']` },
    ['content/posts/_x/a.md', 'content/posts/later-on.md'],
    ['content/posts/a.wip.md', 'content/posts/later/a.md'],
  ],
  [
    { 'hugo.yaml': 'module: { mounts: [{ source: content, excludeFiles: posts/later/* }] }' },
    ['content/posts/a.md'],
    ['content/posts/later/a.md'],
  ],
  [
    { 'zola.toml': 'ignored_content = ["*/ideas/*", "*.{wip,old}.md", "**/blog/b.md"]' },
    ['content/blog/ideas.md'],
    ['content/blog/a.old.md', 'content/blog/b.md', 'content/blog/ideas/x/a.md'],
  ],
  [
    { 'astro.config.mjs': '' },
    ['src/content/blog/a.md'],
    ['src/content/blog/_old/a.md', 'src/pages/posts/_old/a.md'],
  ],
  [
    { 'astro.config.mjs': '', 'src/content.config.ts': loader },
    ['src/content/blog/_old/a.md'],
    ['src/pages/posts/_old/a.md'],
  ],
  [
    {
      '.eleventy.js': '',
      '.eleventyignore': '# Mine\r\n./src/blog/mine/\r\n**/*.wip.md\r\n',
      '.gitignore': '/out\n!src\n',
      'src/.eleventyignore': 'blog/b.md',
    },
    ['src/blog/_x/a.md', 'src/blog/mine-too.md'],
    ['out/blog/a.md', 'src/blog/a.wip.md', 'src/blog/b.md', 'src/blog/mine/a.md'],
  ],
  [{ 'docusaurus.config.js': '' }, ['blog/a.md'], ['blog/_wip/a.md', 'blog/x/_wip/y/a.md']],
  [{}, ['_posts/a.md', '_releases/a.md'], ['_posts/_mine/a.md']],
])('with %j, what the generator left out is skipped', (config, posts, others) => {
  const { sources, skipped } = readFolder({ ...config, ...each(...posts, ...others) })
  expect(sources).toEqual(posts)
  expect(skipped.filter((path) => path.endsWith('.md')).sort()).toEqual(others)
})

test('a pattern that cannot be read stops the seed', () => {
  const files = { 'hugo.toml': 'ignoreFiles = ["("]', ...each('content/posts/a.md') }
  expect(() => readFolder(files)).toThrow('ignoreFiles has "("')
})

test('a Jekyll post with no date in its name is a draft, and is named', () => {
  const files = each('_posts/2020-01-01-a.md', '_posts/notes.md')
  const { facts, blog } = readFolder({ '_config.yml': '', ...files })
  expect(Object.values(facts).map(({ isDraft }) => isDraft)).toEqual([false, true])
  expect(blog.warnings).toEqual([{ kind: 'unnamed', source: '_posts/notes.md' }])
  expect(readFolder(files).facts['_posts/notes.md'].isDraft).toBe(false)
})

test('a folder that another generator would hide is named once', () => {
  const { blog } = readFolder(each('en/_old/a.md', 'en/_old/b.md', '_drafts/c.md'))
  expect(blog.warnings).toEqual([{ kind: 'underscore', source: 'en/_old' }])
})
