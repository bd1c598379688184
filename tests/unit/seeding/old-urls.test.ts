import { expect, test } from 'bun:test'
import { post, readFolder } from './folders.ts'

function urlsOf(config, source, more = '') {
  const content = post(`title: A title\ndate: 2021-03-07 09:05\n${more}`)
  return readFolder({ ...config, [source]: content }).facts[source].impliedUrls
}
const hugo = (pattern) => ({ 'hugo.yaml': `permalinks: { posts: "${pattern}" }` })
const zola = { 'config.toml': 'base_url = "https://example.com"' }

test.each([
  [{ '_config.yml': 'baseurl: /log' }, '_posts/2021-03-07-a b.md', '/log/2021/03/07/a-b.html'],
  [{ '_config.yml': 'permalink: weekdate' }, '_posts/2021-03-07-a.md', '/2021/w09/sun/a.html'],
  [{ '_config.yml': 'root: /log/' }, 'source/_posts/Hi There.md', '/log/2021/03/07/hi there'],
  [{ '_config.yml': 'permalink: :hour:minute/:name' }, 'source/_posts/x/a.md', '/0905/a'],
  [{ 'hugo.toml': 'baseURL = "https://example.com/log/"' }, 'content/posts/a.md', '/log/posts/a'],
  [{ 'zola.toml': 'base_url = "https://example.com/log"' }, 'content/blog/a.md', '/log/blog/a'],
  [
    { 'astro.config.js': "export default { base: '/log' }" },
    'src/content/blog/a.md',
    '/log/blog/a',
  ],
  [zola, 'content/blog/2021-03-07_under_score.md', '/blog/under-score'],
  [zola, 'content/blog/Élan Straße.md', '/blog/elan-strasse'],
  [{ '.eleventy.js': '' }, 'content/blog/a/a.md', '/blog/a'],
  [hugo('/:year/:monthname/:slug/'), 'content/posts/a.md', '/2021/march/a-title'],
  [hugo('/:weekday/:weekdayname/:yearday/'), 'content/posts/a.md', '/0/sunday/66'],
  [hugo('/:06/:Jan/:2/:20060102/'), 'content/posts/a.md', '/21/mar/7/20210307'],
  [hugo('/:sections[1:]/:filename/'), 'content/posts/x/a.md', '/x/a'],
  [
    { 'hugo.toml': '', 'config/_default/permalinks.toml': 'posts = "/p/:filename"' },
    'content/posts/a.md',
    '/p/a',
  ],
])('with %j, %s was at %s', (config, source, url) => expect(urlsOf(config, source)).toContain(url))

test('a listed URL answers under the base path too', () => {
  const config = { '_config.yml': 'baseurl: /log' }
  expect(urlsOf(config, '_posts/2021-03-07-a.md', 'redirect_from: /b')).toContain('/log/b')
})

test("Hugo's relative alias stands beside the permalink, which keeps a #", () => {
  const urls = urlsOf(hugo('/:year/:slug/'), 'content/posts/a.md', 'slug: "C# 9"\naliases: [b]')
  expect(urls).toEqual(expect.arrayContaining(['/2021/c%23-9', '/2021/b']))
})

const byFolder = 'languages: { en: { contentDir: content/en }, fr: { contentDir: content/fr } }'

test.each([
  [zola, 'content/blog/a/index.fr.md', ['/fr/blog/a']],
  [{ 'hugo.yaml': '' }, 'content/posts/a.fr.md', ['/fr/posts/a']],
  [{ 'hugo.yaml': '' }, 'content/posts/a.en.md', ['/posts/a']],
  [{ 'hugo.yaml': 'defaultContentLanguage: fr' }, 'content/posts/a.fr.md', ['/posts/a']],
  [{ 'hugo.yaml': byFolder }, 'content/en/posts/a.md', ['/posts/a']],
  [{ 'hugo.yaml': byFolder }, 'content/fr/posts/a.md', ['/fr/posts/a']],
  [{}, 'blog/a.fr.md', expect.not.arrayContaining(['/blog/a'])],
])('with %j, %s has the URLs of its language alone', (config, source, urls) => {
  expect(urlsOf(config, source)).toEqual(urls)
})
