/** A waiting comment on the owner's draft, whose title nobody else may see. */
async function waiting({ site, draft }) {
  const [{ id }] = await site.db.query(`
    INSERT INTO comments (id, thread_id, post_id, key, status, thread_at, posted_at, name, markdown, html)
    SELECT id, id, ${draft.id}, id, 'waiting', now(), now(), 'Reader', 'Hello', '<p>Hello</p>'
    FROM nextval('comments_id_seq') AS id RETURNING id`)
  return id
}

export const rows = {
  getCommentQueue: { needs: 'comments', data: (scene) => waiting(scene).then(() => ({})) },
  moderateComments: {
    needs: 'comments',
    owned: true,
    data: async (scene) => [{ id: await waiting(scene), status: 'blocked' }],
  },
  replyToComment: {
    needs: 'comments',
    owned: true,
    data: async (scene) => ({ id: await waiting(scene), comment: 'Thank you.' }),
  },
  renewCommentFeed: { needs: 'comments' },
  'GET /admin/comments': {
    needs: 'comments',
    path: (scene) => waiting(scene).then(() => '/admin/comments'),
  },
  'GET /admin/comments/feed': {
    needs: 'nothing',
    async path(scene) {
      await waiting(scene)
      const other = { id: crypto.randomUUID(), name: 'Another author' }
      await scene.site.db.prisma.user.create({
        data: { ...other, email: `${other.id}@example.com` },
      })
      await scene.site.db.prisma.commentFeed.create({
        data: { accountId: other.id, secret: other.id },
      })
      return `/admin/comments/feed?secret=${other.id}`
    },
  },
  'POST /posts/$slug/comments': {
    needs: 'nothing',
    path: ({ published }) => `/posts/${published.slug}/comments`,
    init: () => ({ body: new URLSearchParams({ begin: '' }) }),
  },
}
