/** A picture or attachment, wherever it is kept. */
export type MediaFile = { path: string; name: string; digest: string; read(): Buffer }

export type LinkedPost = { slug: string; title?: string }

/** What a URL in a post stands for. */
export type Target =
  | ({ kind: 'post' } & LinkedPost)
  | { kind: 'file'; file: MediaFile }
  | { kind: 'refused'; cause: string }
  | { kind: 'missing-post' }
  | { kind: 'missing' }

/** Changes whenever a post that holds the reference has to be made again. */
export function targetStamp(target: Target): string {
  if (target.kind === 'file') return `${target.file.digest} ${target.file.name}`
  return target.kind === 'post' ? `/${target.slug} ${target.title}` : target.kind
}
