import { answer } from '#app/posts/faults.server.ts'
import { text } from '#app/posts/inputs.server.ts'
import { Refusal } from '#app/posts/refusal.ts'
import type { ListName, TermKind } from '#app/posts/types.ts'
import { channelOf } from './channel.server.ts'
import { formats } from './formats.ts'

type File = keyof typeof formats

export const siteFeed = (file: File) => feedOf({ kind: 'all' }, file)

export const termFeed = (kind: TermKind, slug: string, file: File) =>
  feedOf({ kind, slug: text.parse(slug) }, file)

const feedOf = (list: ListName, file: File) =>
  answer(async () => {
    const channel = await channelOf(list, file)
    if (!channel) throw new Refusal(404, `${list.kind}_not_found`, `There is no such ${list.kind}`)
    return formats[file](channel)
  })
