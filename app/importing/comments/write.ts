import { existsSync, readFileSync, realpathSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { OutputFolder } from '#app/output-folder.ts'
import {
  commentsFileText,
  commentsSuffix,
  type FiledComment,
  readCommentsFile,
} from '#app/rendering/comments-file.ts'
import { decodeText } from '#app/rendering/decode.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import type { ImportReport } from '../report.ts'

/** Writes a post's comments beside it. A file that is there already is added to, and loses none. */
export function writeComments(
  postPath: string,
  comments: FiledComment[],
  output: OutputFolder,
  report: ImportReport,
): void {
  if (comments.length === 0) return
  report.comments += comments.length
  const path = postPath + commentsSuffix
  const file = join(realpathSync(report.folder), path)
  const present = existsSync(file) && realpathSync(file) === file ? readable(file) : undefined
  if (!present) {
    output.write(path, commentsFileText(comments))
    return
  }
  const added = missingFrom(present, comments)
  if (added.length === 0) {
    report.unchanged++
    return
  }
  const draft = `${file}.${crypto.randomUUID()}`
  writeFileSync(draft, commentsFileText([...present, ...added]), { flag: 'wx' })
  renameSync(draft, file)
  report.written++
}

function readable(file: string): FiledComment[] | undefined {
  try {
    return readCommentsFile(decodeText(readFileSync(file)).text)
  } catch (error) {
    if (!(error instanceof FileFault)) throw error
    return undefined
  }
}

/** Disqus and WordPress copied comments to each other, under ids of their own. */
function missingFrom(present: FiledComment[], comments: FiledComment[]): FiledComment[] {
  const mark = ({ name, date }: FiledComment) => `${Date.parse(date)} ${name}`
  const ids = new Set(present.map(({ id }) => id))
  const marks = new Map(present.map((comment) => [mark(comment), comment.id]))
  const knownAs = new Map(
    comments.map((comment) => [
      comment.id,
      ids.has(comment.id) ? comment.id : marks.get(mark(comment)),
    ]),
  )
  return comments
    .filter(({ id }) => knownAs.get(id) === undefined)
    .map((comment) => ({
      ...comment,
      replyTo: knownAs.get(comment.replyTo ?? '') ?? comment.replyTo,
    }))
}
