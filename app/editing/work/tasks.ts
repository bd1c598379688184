// All that reads an author's text. It runs in a thread, since an awkward text can take long.

import { normalised } from '#app/rendering/decode.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import { namesIn } from '#app/rendering/front-matter/labels.ts'
import { type ReadPost, summaryKeys } from '#app/rendering/front-matter/read-post.ts'
import { type Provenance, readAway, renderAway } from '#app/rendering/provenance.ts'
import { warningHeadings } from '#app/rendering/warning.ts'
import { type Changes, changeText } from '../front-matter/change.ts'
import { splitExactly } from '../front-matter/head.ts'
import type { Details } from '../types.ts'

type Site = Parameters<typeof readAway>[1]

/** What a text is read against. */
export type Setting = { site: Site; provenance: Provenance }

/** Never refuses a text, since one with a fault has to be opened and saved too. */
function read(markdown: string, { site, provenance }: Setting) {
  const { head, body } = splitExactly(markdown)
  const attempt = (text: string) => {
    try {
      return readAway(normalised(text), site, { ...provenance, needsDate: false })
    } catch (error) {
      if (!(error instanceof FileFault)) throw error
      return undefined
    }
  }
  // Without a body, or with a faulty one, the front matter still says what it says.
  const post = attempt(markdown) ?? attempt(`${head}\n.`)
  return { markdown, head, body, details: detailsOf(post), facts: post?.facts }
}

function detailsOf(post: ReadPost | undefined): Details {
  const { facts, typed } = post ?? {}
  const tagsBy = (spaces: boolean) => (typed ? namesIn(typed.fields, ['tags', 'tag'], spaces) : [])
  const isUnspaced = facts?.tags.some(({ name }) => tagsBy(false).includes(name))
  const isUntitled = facts?.warnings.some(({ kind }) => kind === 'untitled')
  return {
    title: facts && !isUntitled ? facts.title : '',
    slug: typed?.fields.text('slug') ?? '',
    date: facts?.published === undefined ? '' : new Date(facts.published).toISOString(),
    tags: tagsBy(!isUnspaced),
    authors: facts?.authors.map(({ name }) => name) ?? [],
    summary: typed?.fields.text(...summaryKeys) ?? '',
    cover: facts?.cover?.src ?? '',
    coverAlt: facts?.cover?.alt ?? '',
    isPage: facts?.wantedSlug.startsWith('/') ?? false,
  }
}

/** The text with these changes in its front matter. */
function change(text: string | { head: string; body: string }, changes: Changes, setting: Setting) {
  const { head, body } = typeof text === 'string' ? splitExactly(text) : text
  const [zone, optIn] = [setting.site.timezone, setting.provenance.optIn]
  return read(changeText(head, body, changes, { zone, optIn }), setting)
}

async function render(markdown: string, { site, provenance }: Setting) {
  const post = await renderAway(markdown, site, provenance)
  const notes = [post.facts, post.rendered, post.linked]
    .flatMap(({ warnings }) => warnings)
    .filter(({ kind }) => kind !== 'untitled')
    .map(({ kind, detail }) => warningHeadings[kind] + (detail ? `: ${detail}` : ''))
  return { ...post, notes }
}

export const tasks = { read, change, render }

export type Tasks = typeof tasks
