import { png } from '#tests/database/editing/desk.ts'

const owned = { needs: 'posts', owned: true }

const theDraft = ({ draft }) => ({ id: draft.id })

const text = ({ draft }) => ({ id: draft.id, head: '', body: draft.markdown, changes: {} })

const save = (scene) => ({
  ...text(scene),
  changes: { summary: 'Changed' },
  base: Bun.CryptoHasher.hash('sha256', scene.draft.markdown, 'hex').slice(0, 24),
  tabs: [crypto.randomUUID()],
  turn: 1,
})

async function version({ site, draft }) {
  const data = { postId: draft.id, markdown: '# Earlier\n', writer: 'EDITOR', isConflict: true }
  return { id: draft.id, versionId: (await site.db.prisma.version.create({ data })).id }
}

async function changed({ site, draft }, data) {
  await site.db.prisma.post.update({ where: { id: draft.id }, data })
  return { id: draft.id }
}

async function secret({ site, draft }) {
  const data = { postId: draft.id, secret: crypto.randomUUID() }
  return (await site.db.prisma.previewLink.create({ data })).secret
}

async function ownUpload({ site, owner }) {
  const path = `${crypto.randomUUID()}/notes.txt`
  const file = { path, contentType: 'text/plain', bytes: Buffer.from('Notes') }
  await site.db.prisma.upload.create({ data: { ...file, accountIds: [owner.id] } })
  return `/admin/uploads/${path}`
}

export const rows = {
  listPosts: { needs: 'posts', data: () => ({}) },
  blankPost: { needs: 'posts' },
  'GET /admin/posts/$id': { ...owned, path: ({ draft }) => `/admin/posts/${draft.id}` },
  openPost: { ...owned, data: theDraft },
  savePost: { ...owned, data: save },
  previewDraft: { ...owned, data: text },
  publishPost: { ...owned, data: save },
  takeOverPost: { ...owned, data: (scene) => changed(scene, { keeper: 'FOLDER' }) },
  movePost: { ...owned, data: ({ published }) => ({ id: published.id, to: 'bin' }) },
  deletePost: { ...owned, data: (scene) => changed(scene, { status: 'ARCHIVED' }) },

  listVersions: { ...owned, data: theDraft },
  compareVersion: { ...owned, data: version },
  restoreVersion: { ...owned, data: version },
  settleConflict: { ...owned, data: version },

  'POST /admin/uploads': {
    needs: 'posts',
    path: () => '/admin/uploads?name=dot.png',
    init: async () => ({ body: await png(8) }),
  },
  'GET /admin/uploads/$digest/$name': { ...owned, path: ownUpload },

  sharePost: { ...owned, data: ({ draft }) => ({ id: draft.id, isShared: true }) },
  getSharedPreview: {
    needs: 'nothing',
    showsDraft: true,
    data: async (scene) => ({ secret: await secret(scene) }),
  },
  'GET /admin/preview': {
    needs: 'nothing',
    showsDraft: true,
    path: async (scene) => `/admin/preview?secret=${await secret(scene)}`,
  },
}
