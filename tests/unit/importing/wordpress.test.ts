import { describe, expect, test } from 'bun:test'
import { attachment, author, item, uploads, wxr } from '#tests/fixtures/import/exports.ts'
import { importing } from '#tests/fixtures/import/run-import.ts'

const { run, fromWordPress } = importing()

test('keeps what describes a post and the site', async () => {
  const { posts, site } = await run(
    wxr(
      item({
        title: 'Vec<T> &amp; <em>friends</em>',
        slug: 'caf%c3%a9',
        post_date: '2020-07-01 23:30:00',
        post_date_gmt: '2020-07-01 18:00:00',
        post_modified: '2021-01-01 05:30:00',
        post_modified_gmt: '2021-01-01 00:00:00',
        excerpt: '<p>In <b>short</b>.</p>',
        meta: { _thumbnail_id: 9, _wp_old_slug: 'coffee' },
        extra: `<category domain="post_tag">1.10</category><category domain="category">R&amp;amp;D</category>
          <category domain="post_format">Aside</category>`,
      }),
      attachment(9, '2020/07/cup.jpg', { meta: { _wp_attachment_image_alt: 'A cup' } }),
    ),
  )
  expect(posts.café).toEqual({
    title: 'Vec<T> & friends',
    slug: 'café',
    date: '2020-07-01T23:30:00+05:30',
    updated: '2021-01-01T05:30:00+05:30',
    authors: ['Editors'],
    tags: ['1.10'],
    categories: ['R&D'],
    excerpt: 'In short.',
    cover: `${uploads}/2020/07/cup.jpg`,
    cover_alt: 'A cup',
    aliases: ['/2020/03/café/', '/2020/03/coffee/', '/?p=1'],
    body: 'Words.',
  })
  expect(site).toEqual({
    title: 'Notes & Queries',
    description: 'From the café',
    language: 'en-GB',
    timezone: 'Asia/Kolkata',
  })
})

test('finds a zone with summer time, and leaves a draft’s time in it', async () => {
  const { site, posts } = await run(
    wxr(
      item({ id: 1, post_date: '2020-01-01 09:00:00', post_date_gmt: '2020-01-01 14:00:00' }),
      item({ id: 2, post_date: '2020-07-01 09:00:00', post_date_gmt: '2020-07-01 13:00:00' }),
      item({ id: 3, status: 'draft', post_date_gmt: '0000-00-00 00:00:00' }),
    ),
  )
  expect(site.timezone).toBe('America/New_York')
  expect(posts['post-3'].date).toBe('2020-03-01T09:00:00')
})

test('reads the terms and authors of WXR 1.0', async () => {
  const extra = `<category>News</category><category domain="category" nicename="news">News</category>
    <category domain="tag">tea</category><category domain="tag" nicename="tea">tea</category>`
  const { posts } = await run(wxr(item({ creator: 'The Desk', extra })))
  expect(posts['post-1']).toMatchObject({
    authors: ['The Desk'],
    categories: ['News'],
    tags: ['tea'],
  })
})

describe('what was private', () => {
  test.each([
    [{ status: 'draft' }],
    [{ status: 'pending' }],
    [{ status: 'private' }],
    [{ status: 'in-review' }],
    [{ status: '' }],
    [{ post_password: 'sesame' }],
    [{ post_password: '0', status: 'future' }],
    [{ status: 'future', post_date: '', post_date_gmt: '' }],
    [{ meta: { _jetpack_newsletter_access: 'paid_subscribers' } }],
    [{ body: '<p>a</p><!-- wp:jetpack/paywall /--><p>b</p>' }],
    [{ body: '[restrict paid="true"]a[/restrict]' }],
  ])('is a draft: %j', async (fields) => {
    expect((await run(wxr(item(fields)))).posts['post-1'].draft).toBe(true)
  })

  test('is not written, and is counted', async () => {
    const comment = `<wp:comment><wp:comment_author_email>reader@old.example</wp:comment_author_email>
      <wp:comment_content>binned</wp:comment_content></wp:comment>`
    const { files, posts, summary } = await run(
      wxr(
        author('guest@old.example', 'guest@old.example'),
        item({ id: 1, creator: 'guest@old.example', post_password: 'sesame', extra: comment }),
        item({
          id: 2,
          body: '[contact-form to="desk@old.example"][contact-field label="a"/][/contact-form]',
        }),
        item({ id: 3, status: 'trash', body: 'binned' }),
        item({ id: 4, post_type: 'page', status: 'trash', body: 'binned' }),
        item({ id: 6, post_type: 'page', status: 'private' }),
        item({ id: 7, post_type: 'page' }),
        item({ id: 5, status: 'future', post_date_gmt: '2999-01-01 00:00:00' }),
      ),
    )
    expect(JSON.stringify(files)).not.toMatch(/@|sesame|binned/)
    expect(posts['post-1'].authors).toEqual(['guest'])
    expect(summary).toContain('1 public, 1 scheduled, 1 draft (1 password-protected)')
    expect(summary).toContain('1 trashed post, 1 trashed page, 1 unapproved comment, 1 form')
    expect(summary).toMatch(/Pages +1 private, 1 public/)
    expect(posts['post-6']).toMatchObject({ type: 'page', draft: true })
  })
})

describe('a body', () => {
  const player = 'src="https://www.youtube-nocookie.com/embed/abcdefghijk?start=90"'
  const figure =
    '<figure>\n<img src="//b.example/a.png" alt="">\n<figcaption>A [b]</figcaption>\n</figure>'

  test.each([
    [
      'classic paragraphs',
      'a\nb<br />\nc\n\n<blockquote>d\n\ne</blockquote>',
      'a\\\nb\\\nc\n\n> d\n>\n> e',
    ],
    [
      'classic lists and code',
      '<ul>\n<li>a</li>\n</ul>\n<pre>b\n\n[gallery]</pre>',
      '- a\n\n```\nb\n\n[gallery]\n```',
    ],
    [
      'blocks',
      '<!-- wp:paragraph -->\n<p>a\nb</p>\n<!-- /wp:paragraph -->\n<!-- wp:search /-->',
      'a b',
    ],
    ['the more tag', 'a<!--more Read on-->b<!--nextpage-->', 'a\n\n<!--more-->\n\nb'],
    [
      'a caption',
      '[caption id="x" width="1"]<img src="//b.example/a.png" class="y" /> A [b][/caption]',
      figure,
    ],
    [
      'a caption of 2008',
      '[caption caption="A [b]"]<img src="//b.example/a.png" />[/caption]',
      figure,
    ],
    [
      'source code',
      '[sourcecode language="c"]\nif (a<b &amp;&amp; c[i])\n[/sourcecode]',
      '```c\nif (a<b && c[i])\n```',
    ],
    [
      'audio',
      '[audio mp3="https://old.example/a.mp3"][/audio]',
      '<audio src="https://old.example/a.mp3" controls></audio>',
    ],
    [
      'an address alone on a line',
      'a\n\nhttps://b.example/c_d_e\n\nf',
      'a\n\n<https://b.example/c_d_e>\n\nf',
    ],
    [
      'brackets in prose',
      'My talk [video] [sic], [youtube link] [[gallery]]',
      'My talk \\[video] \\[sic], \\[youtube link] `[gallery]`',
    ],
    [
      'a page builder',
      '[vc_row][vc_column_text]a[/vc_column_text][vc_btn title="b"][/vc_row]',
      'a\n\nb',
    ],
    ['the end of CDATA', '<code>a[b[c]]>d</code>', '`a[b[c]]>d`'],
    [
      'a cover block',
      '<!-- wp:cover --><div class="wp-block-cover" style="background-image:url(/a.png)"><p>b</p></div>',
      '![](https://old.example/a.png)\n\nb',
    ],
    [
      'the targets of links',
      '<a href="#x">a</a> <a href="#two">b</a><h2 id="x">One</h2><h2 id="two">Two</h2><p id="y">c</p>',
      '[a](#x) [b](#two)\n\n## <a id="x"></a>One\n\n## Two\n\nc',
    ],
  ])('keeps %s', async (_, body, markdown) => expect(await fromWordPress(body)).toBe(markdown))

  test.each([
    'https://youtu.be/abcdefghijk?t=1m30s',
    '[embed]https://www.youtube.com/watch?t=90&amp;v=abcdefghijk[/embed]',
    '[youtube=http://www.youtube.com/watch?v=abcdefghijk&start=90]',
    '<!-- wp:embed {"url":"https://youtu.be/abcdefghijk?t=90"} /-->',
    '<!-- wp:embed --><figure><div class="wp-block-embed__wrapper">\nhttps://youtu.be/abcdefghijk?t=90\n</div></figure>',
  ])('embeds %s', async (body) =>
    expect(await fromWordPress(body)).toStartWith(`<iframe ${player}`),
  )

  test('shows a gallery by ids, or of what was uploaded to the post', async () => {
    const files = [
      attachment(8, 'a.png', { post_parent: 1, menu_order: 2 }),
      attachment(9, 'b.png', { post_parent: 1, menu_order: 1 }),
      attachment(10, 'c.pdf', { post_parent: 1 }),
    ]
    const [a, b] = [`![](${uploads}/a.png)`, `![](${uploads}/b.png)`]
    expect(await fromWordPress('[gallery]', ...files)).toBe(`${b}\n\n${a}`)
    expect(await fromWordPress('[gallery ids="8,9"]', ...files)).toBe(`${a}\n\n${b}`)
  })

  test('takes in a reusable block, even one that holds itself', async () => {
    const reference = '<!-- wp:block {"ref":5} /-->'
    const reused = item({ id: 5, post_type: 'wp_block', body: `<p>Reused</p>${reference}` })
    expect(await fromWordPress(reference, reused)).toBe('Reused')
  })

  test('takes in its footnotes', async () => {
    const body =
      '<!-- wp:paragraph --><p>a<sup class="fn"><a href="#n" id="n-link">1</a></sup></p><!-- wp:footnotes /-->'
    const { posts } = await run(
      wxr(item({ body, meta: { footnotes: '[{"id":"n","content":"<em>b</em>"}]' } })),
    )
    expect(posts['post-1'].body).toBe('a[^1]\n\n[^1]: *b*')
  })

  test('keeps a plugin’s shortcode as text, and names it', async () => {
    const { posts, summary } = await run(wxr(item({ body: '[note]a[/note]' })))
    expect(posts['post-1'].body).toBe('\\[note]a\\[/note]')
    expect(summary).toContain('[note] ×1')
  })

  test.each([
    ['http://www.old.example/2020/03/post-2#part', '/posts/post-2#part'],
    ['/files/a.pdf', 'https://old.example/files/a.pdf'],
    ['/?p=2', '/posts/post-2'],
    ['../post-2/', '/posts/post-2'],
    ['https://old.example/tag/tea/', '/tags/tea'],
    ['https://old.example/2020/03/post-9/', `${uploads}/a.png`],
    ['https://other.example/2020/03/post-2/', 'https://other.example/2020/03/post-2/'],
    ['https://old.example/?p=3', 'https://old.example/?p=3'],
  ])('leads %s to %s', async (href, now) => {
    const others = [
      item({ id: 2, extra: '<category domain="post_tag">Tea</category>' }),
      item({ id: 3, status: 'private' }),
      attachment(9, 'a.png'),
    ]
    expect(await fromWordPress(`<a href="${href}">a</a>`, ...others)).toBe(`[a](${now})`)
  })
})
