import { prisma } from '#app/database/prisma.server.ts'
import { ask, sql } from './ask.server.ts'
import { fullPostIn } from './post.server.ts'

/** The standalone page at `/name`. */
export const standalonePage = (name: string) => fullPostIn(sql`visible_pages`, `/${name}`)

/** Every standalone page, in the order of their addresses. */
export const standalonePages = () =>
  ask<{ slug: string; title: string; changedAt: string }[]>(
    prisma,
    sql`to_json(ARRAY(
      SELECT json_build_object(
        'slug', slug, 'title', title, 'changedAt', iso_time(greatest(published_at, updated_at))
      ) FROM visible_pages ORDER BY slug COLLATE "C"
    ))`,
  )
