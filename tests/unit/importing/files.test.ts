import { describe, expect, test } from 'bun:test'
import { existsSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { FolioError } from '#app/folio-error.ts'
import { importBlog } from '#app/importing/import-blog.ts'
import { attachment, ghost, ghostPost, item, uploads, wxr } from '#tests/fixtures/import/exports.ts'
import { filesIn, importing } from '#tests/fixtures/import/run-import.ts'

const { run, folderOf } = importing()
const samples = {
  WordPress: wxr(item({ title: 'Café', body: 'Déjà\nvu\n\n<pre>a\n\nb</pre>' })),
  Ghost: JSON.stringify(JSON.parse(ghost([ghostPost('one', { title: 'Café' })])), null, 2),
}

describe.each(Object.entries(samples))('an export of %s', (_, text) => {
  test.each([
    ['with a byte-order mark', `\ufeff${text}`],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with CR', text.replaceAll('\n', '\r')],
    ['with Ctrl-Z at its end', `${text}\x1a`],
    ['as UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['as big-endian UTF-16 without a mark', Buffer.from(text, 'utf16le').swap16()],
    ['as Windows-1252', Buffer.from(text, 'latin1')],
  ])('reads the same %s', async (_, saved) => {
    expect((await run(saved)).files).toEqual((await run(text)).files)
  })

  test('is refused wherever it is cut off, and writes nothing', async () => {
    const folder = join(folderOf(), 'new')
    for (let length = 8; length < text.length - 20; length += 23) {
      await expect(run(text.slice(0, length), { folder })).rejects.toThrow('is cut off')
    }
    expect(existsSync(folder)).toBe(false)
  })
})

test('reads the encoding that the XML declares', async () => {
  const text = wxr(item({ title: '\xd7\xe0\xe9' })).replace('UTF-8', 'windows-1251')
  expect((await run(Buffer.from(text, 'latin1'))).posts['post-1'].title).toBe('Чай')
})

test('says that a character is damaged, and reads the others', async () => {
  const bytes = Buffer.from(wxr(item({ title: 'Déjà vu #' })))
  bytes[bytes.indexOf('#')] = 0xeb
  const { posts, summary } = await run(bytes)
  expect(posts['post-1'].title).toBe('Déjà vu \ufffd')
  expect(summary).toContain('damaged')
})

test('reads characters and line ends that straddle two pieces of the file', async () => {
  const lines = 'é語😀\n'.repeat(120_000)
  const { posts } = await run(wxr(item({ body: `<pre>${lines}</pre>` })).replaceAll('\n', '\r\n'))
  expect(posts['post-1'].body === `\`\`\`\n${lines}\`\`\``).toBe(true)
})

test.each([
  ['', 'is empty'],
  ['name,date\n', 'is not a WordPress export'],
  ['<?xml version="1.0"?><rss version="2.0"><channel></channel></rss>', 'is a feed'],
  ['<!DOCTYPE html><html></html>', 'is a web page'],
  ['PK\x03\x04', 'compressed archive'],
  ['{"data":{"posts":[{"likes":3}]}}', 'not a Ghost export'],
  [ghost([ghostPost('one', { published_at: '01/02/2020' })]), 'the date “01/02/2020”'],
  [ghost([ghostPost('one', { html: null, lexical: '{' })]), '“one” has no HTML'],
  ['{"db":[}', 'not valid JSON'],
  [wxr(item().replace('</item>', ''), item()), 'is damaged'],
  [wxr(item({ post_password: 'a' }).replace('</wp:post_type>', '')), 'is damaged'],
])('names what is wrong with file %#', async (content, cause) => {
  const error = await run(content).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(FolioError)
  expect(error.message).toContain(cause)
})

test('names a missing file, a missing uploads folder and a folder that is a file', async () => {
  const folder = folderOf({ taken: '' })
  await expect(importBlog({ file: join(folder, 'no.xml'), folder })).rejects.toThrow(
    'no.xml does not exist',
  )
  await expect(run(samples.Ghost, { media: join(folder, 'no') })).rejects.toThrow('is not a folder')
  await expect(run(samples.Ghost, { folder: join(folder, 'taken') })).rejects.toThrow(
    'Cannot write to',
  )
})

test('expands no XML entity', async () => {
  const secret = join(folderOf({ secret: 'sesame' }), 'secret')
  const doctype = `<!DOCTYPE rss [<!ENTITY a "expanded"><!ENTITY b SYSTEM "file://${secret}">]>`
  const text = wxr(item())
    .replace('<rss', `${doctype}<rss`)
    .replace('<![CDATA[Post 1]]>', '&a; &b;')
  expect((await run(text)).posts['post-1'].title).toBe('&a; &b;')
})

test('reports progress up to the whole', async () => {
  const steps = []
  await run(samples.Ghost, { onProgress: (step) => steps.push(step) })
  const size = Buffer.byteLength(samples.Ghost)
  expect(steps).toEqual([
    { label: 'Reading the export', done: size, total: size },
    { label: 'Writing posts', done: 1, total: 1 },
  ])
})

describe('the folder', () => {
  const path = '2020-03-01-post-1/index.md'

  test('keeps an edited file, and is otherwise unchanged by a second import', async () => {
    const { folder } = await run(samples.WordPress)
    writeFileSync(join(folder, path), 'Edited')
    const { report, files, summary } = await run(samples.WordPress, { folder })
    expect(report).toMatchObject({ written: 0, unchanged: 1, conflicts: [path] })
    expect(files[path]).toBe('Edited')
    expect(summary).toContain(path)
  })

  test('holds every post, whatever its slug', async () => {
    const slugs = [
      '../../out',
      '/etc/x',
      '..',
      'a\\b',
      '%2e%2e%2fout',
      '.',
      'A',
      'a',
      'a-2',
      '語'.repeat(300),
      '語'.repeat(301),
      '',
    ]
    const parent = folderOf()
    const { posts, files } = await run(wxr(...slugs.map((slug, id) => item({ id, slug }))), {
      folder: join(parent, 'a', 'b'),
    })
    expect(Object.keys(posts)).toHaveLength(slugs.length)
    expect(Object.keys(filesIn(parent))).toEqual(Object.keys(files).map((name) => `a/b/${name}`))
  })

  test('gives a shared slug and address to the public post', async () => {
    const { posts } = await run(
      wxr(item({ id: 1, slug: 'a', status: 'draft' }), item({ id: 2, slug: 'a' })),
    )
    expect(posts.a.aliases).toEqual(['/2020/03/a/', '/?p=2'])
    expect(posts['a-2']).toMatchObject({ draft: true, aliases: ['/?p=1'] })
  })

  test('is not left through a symbolic link', async () => {
    const [folder, outside] = [folderOf(), folderOf()]
    symlinkSync(outside, join(folder, '2020-03-01-post-1'))
    symlinkSync(join(outside, 'site.yml'), join(folder, 'site.yml'))
    expect((await run(samples.WordPress, { folder })).report.conflicts).toEqual(['site.yml', path])
    expect(readdirSync(outside)).toEqual([])
  })
})

describe('images', () => {
  const images = (...paths) => paths.map((path) => `<p><img src="${path}"></p>`).join('')

  test('keep their addresses, and are counted', async () => {
    const { summary } = await run(
      wxr(item({ body: images(`${uploads}/a.png`, `${uploads}/a.png`, '/b.png') })),
    )
    expect(summary).toContain('2 images keep their old URLs')
  })

  test('are copied beside their post from WordPress’s uploads', async () => {
    const media = folderOf({
      '2020/My cup.PNG': 'one',
      '2021/my-cup.png': 'two',
      '2020/cover.png': 'three',
    })
    const body = images(
      `${uploads}/2020/My%20cup-300x200.PNG`,
      'https://old.files.wordpress.com/2021/my-cup.png?w=604',
      `${uploads}/gone.png`,
    )
    const { files, posts, summary } = await run(
      wxr(item({ body, meta: { _thumbnail_id: 9 } }), attachment(9, '2020/cover.png')),
      { media },
    )

    expect(posts['post-1']).toMatchObject({
      cover: 'cover.png',
      body: `![](my-cup.png)\n\n![](my-cup-2.png)\n\n![](${uploads}/gone.png)`,
    })
    expect(
      ['my-cup.png', 'my-cup-2.png', 'cover.png'].map((name) => files[`2020-03-01-post-1/${name}`]),
    ).toEqual(['one', 'two', 'three'])
    expect(summary).toContain('3 files beside their posts; 1 image keeps its old URL')
  })

  test.each(['2020/a.png', 'images/2020/a.png', 'content/images/2020/a.png'])(
    'are found at %s in Ghost’s',
    async (path) => {
      const html = images('__GHOST_URL__/content/images/size/w600/2020/a.png')
      const { files } = await run(ghost([ghostPost('one', { html })]), {
        media: folderOf({ [path]: 'one' }),
      })
      expect(files['2020-03-01-one/a.png']).toBe('one')
    },
  )

  test('never come from outside the uploads, and are never Markdown', async () => {
    const parent = folderOf({ 'secret.png': 'sesame', 'uploads/notes.md': 'sesame' })
    symlinkSync(join(parent, 'secret.png'), join(parent, 'uploads/link.png'))
    const body = images(
      ...['..%2fsecret.png', '../secret.png', 'link.png', 'notes.md', '%00'].map(
        (name) => `${uploads}/${name}`,
      ),
    )
    const { files } = await run(wxr(item({ body })), { media: join(parent, 'uploads') })
    expect(Object.keys(files)).toEqual(['2020-03-01-post-1/index.md', 'site.yml'])
  })
})
