// What every generator must do, on a small site of its kind.

import { describe, expect, test } from 'bun:test'
import { Folder } from '#app/seeding/folder/folder.ts'
import { generators } from '#app/seeding/generators/index.ts'
import { dated, readFolder, temporaryFolder } from './folders.ts'

const id = '0123456789abcdef0123456789abcdef'

/** `url` is where the first post was, `page` where its About page is kept, and `picture` what `/cat.svg` stands for. */
const sites = {
  jekyll: {
    config: { '_config.yml': 'title: J\nexclude: [news/_posts/old]' },
    posts: ['_posts/2020-01-01-a.md', '_drafts/b.md', '_posts/a.md', 'news/_posts/c.md'],
    page: 'about.md',
    others: ['guides/a.md', '_notes/a.md', '_site/_posts/a.md', 'vendor/t/_posts/a.md'],
    hidden: 'news/_posts/old/2020-01-01-d.md',
    url: '/2020/01/01/a.html',
    picture: 'cat.svg',
    templates: true,
  },
  hexo: {
    config: { '_config.yml': 'title: H\nskip_render: _posts/old/**' },
    posts: ['source/_posts/a.md'],
    page: 'source/about/index.md',
    others: ['scaffolds/post.md'],
    hidden: 'source/_posts/old/d.md',
    url: '/2020/01/01/a',
    picture: 'source/cat.svg',
    templates: true,
  },
  hugo: {
    config: { 'hugo.toml': 'title = "H"\nignoreFiles = ["old"]' },
    posts: ['content/notes/c.md', 'content/posts/a.md', 'content/posts/b/index.md'],
    page: 'content/about.md',
    others: [
      'archetypes/default.md',
      'content/docs/d.md',
      'content/posts/b/part.md',
      'themes/t/content/posts/x.md',
    ],
    hidden: 'content/posts/old.md',
    url: '/notes/c',
    picture: 'static/cat.svg',
    templates: true,
  },
  zola: {
    config: { 'config.toml': 'base_url = "/"\nignored_content = ["old*"]' },
    posts: ['content/a.md'],
    page: 'content/about/_index.md',
    others: ['content/_index.md', 'templates/x.md'],
    hidden: 'content/old.md',
    url: '/a',
    picture: 'static/cat.svg',
    templates: true,
  },
  astro: {
    config: { 'astro.config.mjs': '' },
    posts: ['src/content/blog/a.mdx', 'src/pages/posts/b.md'],
    page: 'src/pages/about.md',
    others: ['src/pages/index.md', 'notes.md'],
    hidden: 'src/content/blog/_old/d.md',
    url: '/blog/a',
    picture: 'public/cat.svg',
    templates: false,
  },
  eleventy: {
    config: { '.eleventy.js': '', '.eleventyignore': 'content/blog/old.md' },
    posts: ['content/blog/a.md'],
    page: 'content/about.md',
    others: ['_site/blog/a.md', '404.md'],
    hidden: 'content/blog/old.md',
    url: '/blog/a',
    picture: 'public/cat.svg',
    templates: true,
  },
  docusaurus: {
    config: { 'docusaurus.config.ts': '' },
    posts: ['blog/a.md'],
    page: 'src/pages/about.md',
    others: ['docs/intro.md', 'src/pages/index.md'],
    hidden: 'blog/_old/d.md',
    url: '/blog/2020/01/01/a',
    picture: 'static/cat.svg',
    templates: false,
  },
  quartz: {
    config: { 'quartz.config.ts': 'export default { configuration: { ignorePatterns: ["old"] } }' },
    posts: ['content/Seed trays/Q & A.md'],
    others: ['docs/index.md', 'content/tags/seeds.md'],
    hidden: 'content/old/d.md',
    url: '/seed-trays/q--and--a',
    picture: 'content/cat.svg',
    templates: false,
  },
  obsidian: {
    config: { '.obsidian/templates.json': '{"folder": "Forms"}' },
    posts: ['public/Cold frame.md'],
    others: ['.trash/a.md', 'Sketch.excalidraw.md'],
    hidden: 'Forms/Daily.md',
    url: '/public/cold+frame',
    picture: 'cat.svg',
    templates: false,
  },
  pelican: {
    config: {
      'pelicanconf.py': `ARTICLE_URL = '{date:%Y/%b}/{category}/{slug}/'\nARTICLE_EXCLUDES = ['old']`,
    },
    posts: ['content/clay/a.md'],
    page: 'content/pages/about.md',
    others: ['notes.md'],
    hidden: 'content/old/d.md',
    url: '/2020/jan/clay/a-title',
    picture: 'content/cat.svg',
    templates: false,
  },
  next: {
    config: { 'package.json': '{"dependencies": {"next": "^15.0.0"}}' },
    posts: ['app/(site)/writing/a/page.mdx', 'data/blog/b.mdx'],
    page: 'app/about/page.mdx',
    others: ['node_modules/x/blog/a.md'],
    hidden: 'data/blog/_partial.mdx',
    url: '/writing/a',
    picture: 'public/cat.svg',
    templates: false,
  },
  gatsby: {
    config: { 'gatsby-config.js': 'module.exports = { options: { ignore: ["**/old/**"] } }' },
    posts: ['content/blog/2020/a/index.md'],
    page: 'content/pages/about.md',
    others: ['public/blog/a.md'],
    hidden: 'content/blog/old/d.md',
    url: '/2020/a',
    picture: 'static/cat.svg',
    templates: false,
  },
  notion: {
    config: {},
    posts: [`Export/A title ${id}.md`],
    others: [],
    hidden: 'Export/README.md',
    url: `/a-title-${id}`,
    picture: 'cat.svg',
    templates: false,
  },
}

describe.each(Object.keys(generators))('%s', (name) => {
  const read = (more = {}) => {
    const { config, posts, page = [], others, hidden } = sites[name]
    const texts = [posts, page, others, hidden].flat().map((path) => [path, dated('A title')])
    return readFolder({ ...config, ...Object.fromEntries(texts), ...more })
  }

  test('recognises its own site', () => {
    expect(read().blog.layout.generator).toBe(name)
  })

  test('does not take a plain folder for its own', () => {
    using folder = temporaryFolder({ 'a.md': dated('A title'), 'posts/b.md': dated('B title') })
    expect(generators[name](new Folder(folder.path))).toBeUndefined()
  })

  test('gives its posts and its page alone, and counts what it hides as skipped', () => {
    const { sources, facts, skipped } = read()
    const { posts, page = [] } = sites[name]
    expect(sources).toEqual([posts, page].flat().sort())
    expect(sources.filter((path) => facts[path].wantedSlug === '/about')).toEqual([page].flat())
    expect(skipped).toContain(sites[name].hidden)
  })

  test('keeps a draft private', () => {
    const [first] = sites[name].posts
    expect(read().facts[first].isDraft).toBe(false)
    expect(read({ [first]: dated('A title', 'draft: true') }).facts[first].isDraft).toBe(true)
  })

  test('knows where a post was', () => {
    const { posts, url } = sites[name]
    expect(read().facts[posts[0]].impliedUrls).toContain(url)
  })

  test('knows where its pictures are served from', () => {
    const served = read().blog.layout.staticFolders.map((path) => `${path}/cat.svg`)
    expect(served.map((path) => path.replace(/^\//, ''))).toContain(sites[name].picture)
  })

  test('says whether braces are template tags', () => {
    const [{ read: post }] = read().candidates
    expect(post.manuscript.dialect.templates).toBe(sites[name].templates)
  })
})
