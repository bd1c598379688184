import { describe, expect, test } from 'bun:test'
import { renderComment } from '#app/rendering/comment.ts'
import { author, item, wxr } from '#tests/fixtures/import/exports.ts'
import { importing } from '#tests/fixtures/import/run-import.ts'
import { markdown } from '#tests/support/scratch.ts'

const { run, folderOf } = importing()
const FILE = '2020-03-01-post-1/index.md.comments.json'

function comment(id, fields = {}) {
  const all = {
    id,
    author: `Reader ${id}`,
    author_email: 'reader@old.example',
    author_IP: '198.51.100.7',
    date: `2020-03-0${id} 12:00:00`,
    date_gmt: `2020-03-0${id} 10:00:00`,
    content: `Text ${id}`,
    approved: 1,
    ...fields,
  }
  const tags = Object.entries(all).map(
    ([name, value]) => `<wp:comment_${name}><![CDATA[${value}]]></wp:comment_${name}>`,
  )
  return `<wp:comment>${tags.join('')}</wp:comment>`
}

describe('WordPress', () => {
  test('gives approved comments with their dates and threads, and no address', async () => {
    const extra = [
      comment(4, { parent: 3, user_id: 7 }),
      comment(1, { author: 'me@old.example', author_url: 'http://me.example', user_id: 8 }),
      comment(2, { parent: 1, approved: 0 }),
      comment(3, { parent: 2, author_email: 'desk@old.example', user_id: 0 }),
      comment(8, { author_email: 'desk@old.example', user_id: 9 }),
      comment(5, { approved: 'spam' }),
      comment(6, { type: 'pingback' }),
      comment(7, { parent: 5, author: '', author_url: 'mailto:reader@old.example' }),
    ].join('')
    const account = `<wp:author><wp:author_id>7</wp:author_id></wp:author>${author('a', 'A')}`
    const { files, summary, posts } = await run(
      wxr(account, item({ extra, comment_status: 'closed' })),
    )
    const said = (id, more) => ({
      id: `wordpress-${id}`,
      date: `2020-03-0${id}T10:00:00.000Z`,
      name: `Reader ${id}`,
      text: `Text ${id}`,
      ...more,
    })
    expect(JSON.parse(files[FILE])).toEqual([
      said(1, { name: 'me', website: 'http://me.example/' }),
      said(3, { replyTo: 'wordpress-1' }),
      said(4, { replyTo: 'wordpress-1', byAuthor: true }),
      said(7, { name: 'Anonymous' }),
      said(8, { byAuthor: true }),
    ])
    expect(posts['post-1'].comments).toBe(false)
    expect(summary).toContain('5 approved. To show them, put "comments: true" in site.yml.')
    expect(summary).toContain('1 unapproved comment, 1 spam comment, 1 pingback')
  })

  const link = (url, text = url) => `<a href="${url}" rel="nofollow ugc">${text}</a>`
  test.each([
    ['a\nb\n\n<b>c.</b>d 2*3*4', '<p>a<br>b</p><p><strong>c.</strong>d 2*3*4</p>'],
    [
      'See http://a.example/_b_?c=1&amp;d.',
      `<p>See ${link('http://a.example/_b_?c=1&amp;d')}.</p>`,
    ],
    [
      '<a href="/b">b</a> <a href="javascript:c">c</a>',
      `<p>${link('https://old.example/b', 'b')} c</p>`,
    ],
    ['<img src="http://a.example/a.png" alt="A">', `<p>${link('http://a.example/a.png', 'A')}</p>`],
    [
      '<h2>A</h2><u>b</u><script>c</script> &lt;d&gt;',
      '<p><strong>A</strong></p><p>b &lt;d&gt;</p>',
    ],
    ['<code>if (a) {\n  b_c\n}</code>', '<pre><code>if (a) {  b_c}</code></pre>'],
    [
      '<blockquote>a</blockquote><ul><li>b</li></ul>',
      '<blockquote><p>a</p></blockquote><ul><li>b</li></ul>',
    ],
  ])('shows %j as it was', async (content, html) => {
    const { files } = await run(wxr(item({ extra: comment(1, { content }) })))
    expect(renderComment(JSON.parse(files[FILE])[0].text).html.replaceAll('\n', '')).toBe(html)
  })
})

const thread = (id, link, identifier = '') =>
  `<thread dsq:id="${id}"><id>${identifier}</id><link>${link}</link></thread>`

const post = (id, on, more = '') => `<post dsq:id="${id}">
  <message><![CDATA[<p>Text ${id} for @someone:disqus</p>]]></message>
  <createdAt>2020-03-0${id}T10:00:00Z</createdAt>
  <author><email>reader@old.example</email><name>Reader ${id}</name></author>
  <ipAddress>198.51.100.7</ipAddress><thread dsq:id="${on}"/>${more}</post>`

const disqus = (...entries) => `<?xml version="1.0" encoding="utf-8"?>
<disqus xmlns="http://disqus.com" xmlns:dsq="http://disqus.com/disqus-internals">${entries.join('\n')}</disqus>`

describe('Disqus', () => {
  const jekyll = () =>
    folderOf({
      '_config.yml': 'title: Old\n',
      '_posts/2020-03-01-hello.md': markdown({ title: 'Hello', aliases: ['/first-name/'] }),
    })
  const file = '_posts/2020-03-01-hello.md.comments.json'

  test('is matched through old URLs, and names the threads that match no post', async () => {
    const folder = jekyll()
    const exported = disqus(
      thread(10, 'http://old.example/2020/03/01/hello.html?utm_source=feed'),
      thread(11, 'https://www.old.example/First-Name'),
      thread(12, 'https://old.example/lost/'),
      thread(13, 'https://old.example/silent/'),
      post(1, 10),
      post(2, 11),
      post(3, 10, '<parent dsq:id="1"/><isDeleted>true</isDeleted>'),
      post(4, 10, '<parent dsq:id="3"/>'),
      post(5, 10, '<isSpam>true</isSpam>'),
      post(6, 12),
    )
    const { files, summary } = await run(exported, { folder })
    expect(JSON.parse(files[file]).map(({ id, replyTo, text }) => [id, replyTo, text])).toEqual([
      ['disqus-1', undefined, 'Text 1 for @someone'],
      ['disqus-2', undefined, 'Text 2 for @someone'],
      ['disqus-4', 'disqus-1', 'Text 4 for @someone'],
    ])
    expect(files[file]).not.toMatch(/reader@|198\.51/)
    expect(summary).toContain('Imported 3 comments from Disqus')
    expect(summary).toContain('(1 thread):\n  https://old.example/lost/ (1 comment)\n')
    expect((await run(exported, { folder })).report).toMatchObject({ written: 0, unchanged: 1 })
  })

  test("adds to WordPress's comments, without the copies that it has of them", async () => {
    const wordpress = wxr(item({ extra: comment(1) }))
    const { folder } = await run(wordpress)
    const moved = thread(10, 'https://old.example/gone/', '1 https://old.example/?p=1')
    await run(disqus(moved, post(1, 10), post(2, 10, '<parent dsq:id="1"/>')), { folder })
    const { files, report } = await run(wordpress, { folder })
    expect(JSON.parse(files[FILE])).toMatchObject([
      { id: 'wordpress-1' },
      { id: 'disqus-2', replyTo: 'wordpress-1' },
    ])
    expect(report.conflicts).toEqual([])
  })

  test('leaves a comments file that it cannot read, and refuses what it cannot place', async () => {
    const exported = disqus(thread(10, 'https://old.example/first-name/'), post(1, 10))
    const folder = jekyll()
    await Bun.write(`${folder}/${file}`, 'My notes')
    const { files, report } = await run(exported, { folder })
    expect([files[file], report.conflicts]).toEqual(['My notes', [file]])
    await expect(run(exported)).rejects.toThrow('has no posts')
    await expect(run(exported.slice(0, -20), { folder })).rejects.toThrow('is cut off')
  })
})
