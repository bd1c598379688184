import { type Account, may } from '#app/accounts/permissions.ts'
import { isPage, postPath } from '#app/content/post-path.ts'
import { slugify, vacatedMark } from '#app/content/slug.ts'
import { Refusal } from '#app/posts/refusal.ts'
import { freeSlug, publishOne } from '#app/publishing/one-post.ts'
import type { Facts } from '#app/rendering/front-matter/read-post.ts'
import type { Provenance } from '#app/rendering/provenance.ts'
import {
  type Entry,
  entryFor,
  noFolder,
  requireEntry,
  requireUnlocked,
  settingOf,
  statusOf,
} from './entry.server.ts'
import { openPost } from './open.server.ts'
import { besideSeeds } from './turn.server.ts'
import type { Details, Published, Save } from './types.ts'
import type { Setting } from './work/tasks.ts'
import { reader, renderer } from './work/thread.server.ts'
import { storeDraft } from './working-copy.server.ts'

const changedElsewhere = () =>
  new Refusal(409, 'conflict', 'The text was also changed elsewhere, so it was not published.')

/** Saves a text and publishes it. A later date schedules it. */
export async function publishPost(save: Save): Promise<Published> {
  const { saved, markdown: sent } = await storeDraft(save)
  const { id, conflict } = saved
  if (conflict && !conflict.isFromFolder) throw changedElsewhere()
  const { account, entry } = await requireEntry(id)
  requirePublishable(entry, sent)
  const setting = await settingOf(outOfDrafts(entry.provenance))
  const text = await readyText(account, entry, setting)
  const rendered = await renderer.run(account.id, 'render', text.markdown, setting)
  const { facts } = rendered
  requireFit(account, facts)

  const published = entry.post?.markdown
  const before = published ? await reader.run(account.id, 'read', published, setting) : undefined
  const wanted = wantedSlug(entry, text.details, facts, before?.facts)

  const notes = await besideSeeds(async (db, now) => {
    const { post, copy, ownerId } = requirePublishable(await entryFor(account, id, db), sent)
    const slug = await freeSlug(db, id, wanted)
    // The text must give its slug by itself, for an export and so that a new title does not move it.
    const isImplied = slug === facts.wantedSlug || slug === post?.slug
    const isPinned = isImplied && (text.details.slug !== '' || post?.source)
    const pin = { slug: slug.replace('/', '') }
    const { markdown } = isPinned
      ? text
      : await reader.run(account.id, 'change', text.markdown, pin, setting)

    const standing = {
      id,
      slug,
      markdown,
      provenance: { ...setting.provenance, links: rendered.linked.links },
      publishedAt: new Date(facts.published ?? post?.publishedAt ?? now),
      ownerId: ownerId ?? undefined,
      former: { slug: heldSlug(post), aliases: before?.facts?.aliases ?? [] },
    }
    const taken = await publishOne(db, standing, rendered, setting.site.language)
    // A save that came meanwhile stays as the working copy.
    if (copy) {
      await db.workingCopy.deleteMany({ where: { postId: id, tab: copy.tab, turn: copy.turn } })
    }
    return [
      ...(slug === wanted
        ? []
        : [`${postPath(wanted)} is taken, so this is at ${postPath(slug)}.`]),
      ...taken.map((alias) => `${alias} leads to another post, and still does.`),
    ]
  })
  return { post: await openPost(id), notes: [...notes, ...rendered.notes] }
}

function requirePublishable(entry: Entry, sent: string): Entry {
  requireUnlocked(entry)
  if (statusOf(entry) === 'bin') {
    throw new Refusal(409, 'in_bin', 'This post is in the bin. Restore it first.')
  }
  if (entry.markdown !== sent) throw changedElsewhere()
  return entry
}

/** A draft's folder would hold it back whatever its text said. */
function outOfDrafts({ path, rootName, inherited, ...rest }: Provenance): Provenance {
  const { draft, published, ...defaults } = inherited ?? {}
  return {
    ...rest,
    path: path.replace(/(?<=^|\/)(?:_?drafts|_draft)\//gi, ''),
    rootName: rootName?.replace(/^_?drafts?$/i, 'posts'),
    inherited: inherited && defaults,
  }
}

/** The text as one that is no draft and, unless it is out already, has a date. */
async function readyText({ id }: Account, entry: Entry, setting: Setting) {
  const text = await reader.run(id, 'change', entry.markdown, { isDraft: false }, setting)
  const isOutUndated = statusOf(entry) === 'published' && entry.post?.source
  if (text.details.date || isOutUndated) return text
  const date = statusOf(entry) === 'published' ? entry.post?.publishedAt : new Date()
  return reader.run(id, 'change', text.markdown, { date: date?.toISOString() }, setting)
}

function requireFit(account: Account, { isDraft, wantedSlug, warnings }: Facts): void {
  if (isPage(wantedSlug) && !may(account, 'pages')) {
    throw new Refusal(403, 'forbidden', 'Only an editor or an admin may publish a page.')
  }
  if (isDraft) {
    const message =
      'Its front matter hides this post, with a key such as private, password or Status.'
    throw new Refusal(422, 'hidden', `${message} Remove that key first.`)
  }
  if (warnings.some(({ kind }) => kind === 'untitled')) {
    throw new Refusal(422, 'untitled', 'Give the post a title first.')
  }
}

const heldSlug = (post: Entry['post']) =>
  post?.slug.startsWith(vacatedMark) ? undefined : post?.slug

/** A post keeps its slug for as long as its text asks for the same one as before. */
function wantedSlug({ post, provenance }: Entry, details: Details, facts: Facts, before?: Facts) {
  const held = heldSlug(post)
  if (held && facts.wantedSlug === before?.wantedSlug) return held
  if (details.slug || provenance.path !== noFolder.path) return facts.wantedSlug
  return (details.isPage ? '/' : '') + slugify(facts.title)
}
