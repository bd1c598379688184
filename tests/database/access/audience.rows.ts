import { ALL_TIME } from '#app/audience/days.ts'

/** The draft was read before it was unpublished, so its title is there to be given away. */
const readDraft = ({ site, draft }) =>
  site.db.prisma.viewCount.create({
    data: { span: ALL_TIME, start: 0, postId: draft.id, views: draft.id },
  })

export const rows = {
  'POST /api/views': {
    needs: 'nothing',
    init: ({ published }) => ({ body: `post=${published.id}` }),
  },
  'GET /admin/audience': {
    needs: 'views',
    path: (scene) => readDraft(scene).then(() => '/admin/audience?period=all'),
  },
  'GET /admin/audience.csv': {
    needs: 'views',
    path: (scene) => readDraft(scene).then(() => '/admin/audience.csv?period=all'),
  },
  getAudience: { needs: 'views', data: (scene) => readDraft(scene).then(() => 'all') },
}
