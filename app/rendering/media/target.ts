import type { Asset } from './assets.ts'

/** `digest` is of the bytes that the author gave. */
export type NamedFile = { name: string; digest: string }

/** A picture or attachment, wherever it is kept. */
export type MediaFile = NamedFile & { path: string; read(): Buffer }

export type StoredFile = NamedFile & { asset: Asset }

/** What the local URLs of a post stood for, by the URL as typed. */
export type Links = Record<string, Target<StoredFile>>

export type LinkedPost = { slug: string; title?: string }

/** What a URL in a post stands for. */
export type Target<File = MediaFile> =
  | ({ kind: 'post' } & LinkedPost)
  | { kind: 'file'; file: File }
  | { kind: 'refused'; cause: string }
  | { kind: 'missing-post' }
  | { kind: 'missing' }

/** Changes whenever a post that holds the reference has to be made again. */
export function targetStamp(target: Target<NamedFile>): string {
  if (target.kind === 'file') return `${target.file.digest} ${target.file.name}`
  return target.kind === 'post' ? `/${target.slug} ${target.title}` : target.kind
}
