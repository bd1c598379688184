import { describe, expect, test } from 'bun:test'
import { ghost, ghostPost } from '#tests/fixtures/import/exports.ts'
import { importing } from '#tests/fixtures/import/run-import.ts'

const { run, fromGhost } = importing()

test('keeps what describes a post and the site', async () => {
  const fields = {
    title: 'A <b> & c',
    custom_excerpt: 'In short.',
    feature_image: '__GHOST_URL__/content/images/a.png',
  }
  const { posts, site, files } = await run(
    ghost([ghostPost('one', fields)], {
      users: [
        { id: 'a', name: 'Editors', email: 'desk@old.example', password: 'sesame' },
        { id: 'b', name: 'Guests' },
      ],
      posts_authors: [
        { post_id: 'one', author_id: 'a', sort_order: 1 },
        { post_id: 'one', author_id: 'b', sort_order: 0 },
      ],
      tags: [
        { id: 't', name: 'Tea' },
        { id: 'u', name: '#internal', visibility: 'internal' },
      ],
      posts_tags: ['t', 'u'].map((tag_id) => ({ post_id: 'one', tag_id })),
      posts_meta: [
        {
          id: 'm',
          post_id: 'one',
          feature_image_alt: 'A cup',
          feature_image_caption: 'By <b>us</b>',
        },
      ],
      settings: {
        description: 'Out and about',
        locale: 'pt_BR',
        timezone: 'Asia/Tokyo',
        password: 'sesame',
      },
    }),
  )
  expect(posts.one).toEqual({
    title: 'A <b> & c',
    slug: 'one',
    date: '2020-03-01T18:00:00+09:00',
    authors: ['Guests', 'Editors'],
    tags: ['Tea'],
    excerpt: 'In short.',
    cover: '/content/images/a.png',
    cover_alt: 'A cup',
    cover_caption: 'By us',
    aliases: ['/one/'],
    body: 'Words.',
  })
  expect(site).toEqual({
    title: 'Field notes',
    description: 'Out and about',
    language: 'pt-BR',
    timezone: 'Asia/Tokyo',
  })
  expect(JSON.stringify(files)).not.toMatch(/@|sesame/)
})

test('reads Ghost 1: one author, pages by flag, dated addresses, no wrapper', async () => {
  const old = { type: undefined, author_id: 1, published_at: '2017-12-31 23:30:00' }
  const rows = [
    ghostPost('one', { ...old, page: 0 }),
    ghostPost('two', { ...old, published_at: 1514763000000 }),
    ghostPost('about', { ...old, page: 1 }),
  ]
  const settings = { active_timezone: 'Europe/Berlin', permalinks: '/:year/:month/:day/:slug/' }
  const [unwrapped] = JSON.parse(
    ghost(rows, { users: [{ id: '1', name: 'Editors' }], settings }),
  ).db
  const { posts, summary } = await run(JSON.stringify(unwrapped))

  expect(Object.keys(posts)).toEqual(['one', 'two', 'about'])
  expect(posts.about).toMatchObject({ type: 'page', aliases: ['/about/'] })
  expect(posts.one).toMatchObject({
    date: '2018-01-01T00:30:00+01:00',
    authors: ['Editors'],
    aliases: ['/2018/01/01/one/', '/one/'],
  })
  expect(posts.two.date).toBe(posts.one.date)
  expect(summary).toMatch(/Pages +1 public/)
})

test('a link to a page leads to the root, and a canonical URL is kept', async () => {
  const html = '<p><a href="/about/">Me</a> <a href="/tags/">Labels</a></p>'
  const pages = ['about', 'tags'].map((slug) => ghostPost(slug, { type: 'page' }))
  const canonical_url = 'https://example.com/first'
  const { posts } = await run(ghost([ghostPost('one', { html, canonical_url }), ...pages]))
  expect(posts.one).toMatchObject({
    body: '[Me](/about) [Labels](/tags-page)',
    canonical: canonical_url,
  })
})

test('a card that was only for the email is left out', async () => {
  const card = (html, emailOnly) => ({ type: 'html', html, visibility: { emailOnly } })
  const lexical = JSON.stringify({ root: { children: [card('Web', false), card('Mail', true)] } })
  const { posts } = await run(ghost([ghostPost('one', { html: null, lexical })]))
  expect(posts.one.body).toBe('Web')
})

describe('what was private', () => {
  test.each([
    [{ status: 'draft', published_at: null }, {}],
    [{ status: 'sent' }, {}],
    [{ status: undefined }, {}],
    [{ status: 'scheduled', published_at: null, created_at: '2020-01-01 00:00:00' }, {}],
    [{ visibility: 'members' }, {}],
    [{ visibility: 'paid', html: '<p>a</p><!--members-only--><p>b</p>' }, {}],
    [{ visibility: 'tiers' }, {}],
    [{ visibility: 'label:friends' }, {}],
    [{ status: 'scheduled' }, { posts_meta: [{ post_id: 'one', email_only: 1 }] }],
    [{}, { settings: { is_private: 'true' } }],
  ])('is a draft: %j %j', async (fields, tables) => {
    expect((await run(ghost([ghostPost('one', fields)], tables))).posts.one.draft).toBe(true)
  })

  test('is left out of a public post, and kept in a draft', async () => {
    const gated = (who, text) =>
      `<!--kg-gated-block:begin nonMember:${who} memberSegment:"" --><p>${text}</p><!--kg-gated-block:end-->`
    const html = gated(false, 'Members') + gated(true, 'Visitors')
    const { posts, summary } = await run(
      ghost([ghostPost('one', { html }), ghostPost('two', { html, status: 'draft' })]),
    )
    expect([posts.one.body, posts.two.body]).toEqual(['Visitors', 'Members\n\nVisitors'])
    expect(summary).toContain('1 members-only section')
  })
})

const part = (name, html, tag = 'div') => `<${tag} class="kg-${name}">${html}</${tag}>`
const note = (text) => `<p>a<sup class="footnote-ref"><a href="#fn1" id="fnref1">[1]</a></sup></p>
  <hr class="footnotes-sep"><section class="footnotes"><ol><li id="fn1"><p>${text} <a href="#fnref1">↩︎</a></p></li></ol></section>`

test.each([
  [
    'the site’s address',
    '<a href="__GHOST_URL__/one/#a">a</a> <a href="__GHOST_URL__">b</a> <code>__GHOST_URL__</code>',
    '[a](/posts/one#a) [b](/) `__GHOST_URL__`',
  ],
  [
    'a callout',
    part('callout-card', part('callout-emoji', '💡') + part('callout-text', 'a <b>b</b>')),
    '> 💡 a **b**',
  ],
  [
    'a toggle',
    part(
      'toggle-card',
      `${part('toggle-heading-text', 'Why?', 'h4')}<button><svg></svg></button>${part('toggle-content', '<p>So.</p>')}`,
    ),
    '<details>\n\n<summary>Why?</summary>\n\nSo.\n\n</details>',
  ],
  [
    'a bookmark',
    part(
      'bookmark-card',
      `<a href="https://a.example">${part('bookmark-title', 'A')}${part('bookmark-description', 'b')}<img src="icon.png"></a>`,
      'figure',
    ),
    '> [A](https://a.example)\\\n> b',
  ],
  [
    'a file',
    part(
      'file-card',
      `<a href="/a.pdf">${part('file-card-title', 'A')}${part('file-card-filesize', '1 KB')}<svg></svg></a>`,
    ),
    '> [A](/a.pdf)\\\n> 1 KB',
  ],
  [
    'a video',
    part(
      'video-card',
      `<video src="/a.mp4" poster="spacer.png" style="background: url('/a.jpg')"></video>${part('video-player', '0:00')}`,
      'figure',
    ),
    '<video src="/a.mp4" poster="/a.jpg" controls></video>',
  ],
  [
    'audio',
    part(
      'audio-card',
      `<audio src="/a.mp3"></audio>${part('audio-title', 'A')}${part('audio-player', '0:00')}`,
    ),
    '<figure>\n<audio src="/a.mp3" controls></audio>\n<figcaption>A</figcaption>\n</figure>',
  ],
  [
    'the footnotes of two Markdown cards',
    note('b') + note('c'),
    'a[^1]\n\n[^1]: b\n\na[^2]\n\n[^2]: c',
  ],
])('converts %s', async (_, html, markdown) => expect(await fromGhost({ html })).toBe(markdown))

describe('a post without HTML', () => {
  test('is read from Mobiledoc', async () => {
    const mobiledoc = JSON.stringify({
      atoms: [['soft-return', '', {}]],
      markups: [['strong'], ['a', ['href', '/x']]],
      cards: [
        ['card-markdown', { markdown: '## Title\n\nc[^n]\n\n[^n]: d' }],
        ['email', { html: 'For the mail only' }],
        ['code', { code: 'a < b', language: 'js' }],
      ],
      sections: [
        [
          1,
          'p',
          [
            [0, [0, 1], 2, 'a'],
            [1, [], 0, 0],
            [0, [], 0, '<b>'],
          ],
        ],
        [3, 'ul', [[[0, [], 0, 'item']]]],
        [10, 0],
        [10, 1],
        [10, 2],
      ],
    })
    expect(await fromGhost({ html: null, mobiledoc })).toBe(
      '**[a](/x)**\\\n\\<b>\n\n- item\n\n## Title\n\nc[^1]\n\n[^1]: d\n\n```js\na < b\n```',
    )
  })

  test('is read from Lexical', async () => {
    const text = (text, format = 0) => ({ type: 'extended-text', text, format })
    const list = (...items) => ({
      type: 'list',
      listType: 'bullet',
      children: items.map((child) => ({ type: 'listitem', children: [child] })),
    })
    const children = [
      { type: 'extended-heading', tag: 'h2', children: [text('Title')] },
      {
        type: 'paragraph',
        children: [text('a', 1), text(' '), { type: 'link', url: '/x', children: [text('b', 16)] }],
      },
      list(text('c'), list(text('d'))),
      { type: 'image', src: '__GHOST_URL__/content/images/a.png', alt: 'A' },
      { type: 'html', html: 'For members', visibility: { web: { nonMember: false } } },
      { type: 'email-cta', html: 'For the mail only' },
    ]
    expect(await fromGhost({ html: null, lexical: JSON.stringify({ root: { children } }) })).toBe(
      '## Title\n\n**a** [`b`](/x)\n\n- c\n  - d\n\n![A](/content/images/a.png)',
    )
  })
})
