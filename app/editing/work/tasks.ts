// All that reads an author's text. It runs in a thread, since an awkward text can take long.

import { FileFault } from '#app/rendering/file-fault.ts'
import { namesIn } from '#app/rendering/front-matter/labels.ts'
import { summaryKeys } from '#app/rendering/front-matter/read-post.ts'
import { normalised } from '#app/rendering/decode.ts'
import { type Provenance, readAway, renderAway } from '#app/rendering/provenance.ts'
import { changeText } from '../front-matter/change.ts'
import { splitExactly } from '../front-matter/head.ts'
import type { Details, Text } from '../types.ts'
import { noDetails } from './no-details.ts'

type Site = Parameters<typeof readAway>[1]

function read(text: string, site: Site, provenance: Provenance) {
  const { head, body } = splitExactly(text)
  const attempt = (part: string) => {
    try {
      return readAway(normalised(part), site, { ...provenance, needsDate: false })
    } catch (error) {
      if (!(error instanceof FileFault)) throw error
      return undefined
    }
  }
  // Without a body, or with a faulty one, the front matter still says what it says.
  const post = attempt(text) ?? attempt(`${head}\n.`)
  const parts: Text = { head, body, details: post ? detailsOf(post) : noDetails }
  return { parts, wantedSlug: post?.facts.wantedSlug }
}

function detailsOf({ facts, typed }: NonNullable<ReturnType<typeof readAway>>): Details {
  const { fields } = typed
  const tagsBy = (bySpaces: boolean) => namesIn(fields, ['tags', 'tag'], bySpaces)
  const isOneTag = tagsBy(false).some((tag) => facts.tags.some(({ name }) => name === tag))
  return {
    title: facts.warnings.some(({ kind }) => kind === 'untitled') ? '' : facts.title,
    slug: fields.text('slug') ?? '',
    date: facts.published === undefined ? '' : new Date(facts.published).toISOString(),
    tags: tagsBy(!isOneTag),
    authors: facts.authors.map(({ name }) => name),
    summary: fields.text(...summaryKeys) ?? '',
    cover: facts.cover?.src ?? '',
    coverAlt: facts.cover?.alt ?? '',
    isPage: facts.wantedSlug.startsWith('/'),
  }
}

export const tasks = { read, change: changeText, render: renderAway }

export type Tasks = typeof tasks
