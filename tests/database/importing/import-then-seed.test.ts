import { afterAll, beforeAll, expect, test } from 'bun:test'
import { join } from 'node:path'
import { item, uploads, wxr } from '#tests/fixtures/import/exports.ts'
import { importing } from '#tests/fixtures/import/run-import.ts'
import { runFolio } from '#tests/support/folio.ts'
import { startSite } from '#tests/support/site.ts'

const { folderOf } = importing()
const pixel = Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64')
const awkwardSlugs = ['readme', '_index', 'index', '_drafts', 'drafts', 'node_modules', '.hidden']
const templates = '{{ page.title }} {% comment %}kept{% endcomment %} {{< youtube x >}} {: .a}'

const old = folderOf({
  'uploads/2020/a.gif': pixel,
  'export.xml': wxr(
    item({
      id: 1,
      slug: 'caf%c3%a9',
      post_date: '2020-03-01 18:00:00',
      body: `${Bun.escapeHTML(templates)}\n\n<pre>{% raw %}</pre>
        [caption]<img src="${uploads}/2020/a.gif"> See <a href="/?p=2">the next</a>[/caption]`,
    }),
    item({ id: 2, title: '', body: '' }),
    item({ id: 3, body: 'Secret', post_password: 'sesame' }),
    item({ id: 4, body: 'Secret', status: 'private' }),
    item({ id: 5, body: 'Secret', status: 'future', post_date_gmt: '2999-01-01 00:00:00' }),
    ...awkwardSlugs.map((slug, index) => item({ id: 10 + index, slug })),
  ),
})
const folder = join(old, 'my posts')
const importOld = () =>
  runFolio(['import', join(old, 'export.xml'), folder, '--media', join(old, 'uploads')])

let site = null
const get = (path) => fetch(site.url + path, { redirect: 'manual' })

beforeAll(async () => {
  expect((await importOld()).exitCode).toBe(0)
  site = await startSite({ folder })
}, 120_000)
afterAll(() => site?.stop())

test('publishes every public post, whatever its slug, and no other', async () => {
  const { data } = await (await get('/api/posts?per_page=100')).json()
  expect(data.map((post) => post.title).sort()).toEqual(
    ['Post 1', 'Untitled', ...awkwardSlugs.map((_, index) => `Post ${10 + index}`)].sort(),
  )
  for (const id of [3, 4, 5]) {
    expect((await get(`/posts/post-${id}`)).status).toBe(404)
    expect((await get(`/2020/03/post-${id}/`)).status).toBe(404)
  }
})

test.each(['/2020/03/caf%c3%a9/', '/?p=1'])('answers %s with a 301', async (path) => {
  const response = await get(path)
  expect(response.status).toBe(301)
  expect(response.headers.get('location')).toEndWith('/posts/caf%C3%A9')
})

test('shows the date, the braces, the link and the image', async () => {
  const { data } = await (await get('/api/posts/café')).json()
  expect(data.published_at).toBe('2020-03-01T09:00:00.000Z')
  expect(data.html).toContain(Bun.escapeHTML(templates))
  expect(data.html).toContain('{% raw %}')
  expect(data.html).toContain('/posts/post-2"')
  const image = await fetch(new URL(/<img [^>]*?src="([^"]+)"/.exec(data.html)[1], site.url))
  expect(image.headers.get('content-type')).toBe('image/gif')
})

test('fails a second import that would overwrite an edit', async () => {
  await Bun.write(join(folder, 'site.yml'), 'title: Edited\n')
  const { exitCode, output } = await importOld()
  expect(exitCode).toBe(1)
  expect(output).toContain('site.yml')
})
