import { plainText } from '../html/plain-text.ts'
import type { Element } from '../html/tree.ts'
import { field } from '../xml.ts'
import { metaValues } from './wxr.ts'

export type Attachment = {
  id: string
  url: string
  /** The page that WordPress made to show the file. */
  page: string
  alt: string
  /** HTML. */
  caption: string
  order: number
}

/** The items that posts refer to by number: uploads and reusable blocks. */
export class Library {
  readonly attachments = new Map<string, Attachment>()
  readonly blocks = new Map<string, string>()
  private readonly byPost = new Map<string, Attachment[]>()
  private readonly byPage = new Map<string, Attachment>()

  add(item: Element): void {
    const type = field(item, 'wp:post_type')
    const id = field(item, 'wp:post_id')
    if (
      type === 'wp_block' &&
      field(item, 'wp:status') === 'publish' &&
      !field(item, 'wp:post_password')
    ) {
      this.blocks.set(id, field(item, 'content:encoded'))
    }
    if (type !== 'attachment') return

    const { parent, ...attachment } = structuredClone({
      id,
      parent: field(item, 'wp:post_parent'),
      url: field(item, 'wp:attachment_url') || field(item, 'guid'),
      page: field(item, 'link'),
      alt: plainText(metaValues(item, '_wp_attachment_image_alt')[0] ?? ''),
      caption: field(item, 'excerpt:encoded'),
      order: Number(field(item, 'wp:menu_order')) || 0,
    })
    this.attachments.set(attachment.id, attachment)
    this.byPost.getOrInsert(parent, []).push(attachment)
    if (attachment.page) this.byPage.set(withoutScheme(attachment.page), attachment)
  }

  /** What was uploaded to a post, in the order of its gallery. */
  attachedTo(postId: string): Attachment[] {
    return (this.byPost.get(postId) ?? []).toSorted(
      (a, b) => a.order - b.order || Number(a.id) - Number(b.id),
    )
  }

  shownAt(page: string): Attachment | undefined {
    return this.byPage.get(withoutScheme(page))
  }
}

const withoutScheme = (url: string) => url.replace(/^https?:|\/$/g, '')
