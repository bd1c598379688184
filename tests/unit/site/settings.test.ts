import { expect, test } from 'bun:test'
import { readSite } from '#app/rendering/site/read-site.ts'
import { readFolder } from '../seeding/folders.ts'

const siteOf = (text) => readSite(text, {}).site

test.each([
  ['accent: #0A7', '#00aa77'],
  ['accent: #1a6b54 # green', '#1a6b54'],
  ["accent: '#1a6b5480'", '#1a6b54'],
  ['accent: 001100', '#001100'],
])('%s is %s', (line, colour) => {
  expect(siteOf(line).accent).toBe(colour)
})

test('switches, menus and labels are read as people write them', () => {
  const site = siteOf(`font: Sans
comments: yes
views: off
menu:
  About: /about
labels:
  load_more: Older
  postCount: { one: "{count} walk", other: "{count} walks" }`)
  expect(site).toMatchObject({ font: 'sans', comments: true, views: 'off' })
  expect(site.menu).toEqual([{ label: 'About', url: '/about' }])
  expect(site.labels).toEqual({
    loadMore: 'Older',
    postCount: { one: '{count} walk', other: '{count} walks' },
  })
  expect(siteOf('menu: []').menu).toEqual([])
})

test.each([
  ['accent: red', 2, 'accent must be a hex colour'],
  ['accent: #12345', 2, 'accent must be a hex colour'],
  ['accent: "#fff;color:red"', 2, 'accent must be a hex colour'],
  ['font: comic', 2, 'serif or sans'],
  ['comments: maybe', 2, 'true or false'],
  ['views: all', 2, 'private, public or off'],
  ['menu:\n- label: A\n  url: /a\n- label: B\n  url: javascript:alert(1)', 6, 'Each of menu'],
  ['menu:\n- label: A\n  url: "\\tdata:text/html,x"', 4, 'Each of menu'],
  ['menu:\n- /about', 3, 'Each of menu'],
  ['labels: more', 2, 'labels takes'],
  ['labels:\n  go: Go\n  postCount: { one: A }', 4, 'include "other"'],
  ['labels:\n  postCount: {count}', 3, 'text in quotes'],
  ['labels:\n  page: "Page {n}"', 3, 'It may hold {page}'],
  ['labels:\n  author: By\nauthor: [a, b]', 4, 'author must be text'],
])('%j is refused at line %d', (text, line, message) => {
  expect(() => siteOf(`title: T\n${text}`)).toThrow(
    expect.objectContaining({ line, message: expect.stringContaining(message) }),
  )
})

test('a label that does not exist is named', () => {
  expect(readSite('labels:\n  lodeMore: More', {}).warnings).toEqual([
    { kind: 'setting', detail: 'there is no label "lodeMore"' },
  ])
})

test('an authors.yml that cannot be read is named, and stops nothing', () => {
  const { blog } = readFolder({
    'authors.yml': Buffer.from([...Buffer.from('zoë: Zoë Ötzi '), 0xff]),
  })
  expect(blog.warnings).toMatchObject([{ kind: 'setting', source: 'authors.yml' }])
})

const hugo = { 'content/posts/a.md': 'A' }
const jekyll = { '_posts/2020-01-01-a.md': 'A' }

test.each([
  [
    "Hugo's config",
    {
      ...hugo,
      'hugo.toml': `baseURL = "https://example.com/shed/"
[[menu.main]]\nname = "Tags"\nurl = "/shed/tags/"\nweight = 20
[[menu.main]]\nname = "About"\npageRef = "about/"\nweight = 3
[[menu.main]]\nname = "Script"\nurl = "javascript:alert(1)"
[[menu.main]]\nname = "Child"\nurl = "/child/"\nparent = "About"`,
    },
  ],
  [
    "Hugo's file of menus",
    {
      ...hugo,
      'hugo.toml': '',
      'config/_default/menus.en.toml':
        '[[main]]\nname = "About"\nurl = "/about/"\n[[main]]\nname = "Tags"\nurl = "/tags/"',
    },
  ],
  [
    "Jekyll's data",
    {
      ...jekyll,
      '_config.yml': '',
      '_data/navigation.yml': '---\n- name: About\n  link: /about/\n- name: Tags\n  link: /tags/',
    },
  ],
  [
    "Hexo's theme",
    {
      'source/_posts/a.md': 'A',
      '_config.yml': 'theme: next',
      '_config.next.yml': 'menu:\n  About: /about/ || fa fa-user\n  Tags: /tags/',
    },
  ],
  [
    "Zola's extras",
    {
      'content/blog/a.md': 'A',
      'zola.toml':
        '[extra]\nmenu = [{name = "About", url = "$BASE_URL/about/"}, {name = "Tags", url = "/tags/"}]',
    },
  ],
])('the menu comes from %s, unless site.yml has one', (_, files) => {
  expect(readFolder(files).blog.site.menu).toEqual([
    { label: 'About', url: '/about/' },
    { label: 'Tags', url: '/tags/' },
  ])
  expect(readFolder({ ...files, 'site.yml': 'menu: []' }).blog.site.menu).toEqual([])
})
