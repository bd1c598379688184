/** Where the reader is, told by a post rather than by pixels from the top, which can change. */
export type Place = {
  /** The first post in view, and its distance from the top of the window. */
  slug?: string
  top: number
  /** The post that has focus. */
  focused?: string
}

const postNamed = (feed: Element, slug = '') =>
  feed.querySelector(`[data-slug="${CSS.escape(slug)}"]`)

const slugOf = (element?: Element | null) =>
  element?.closest<HTMLElement>('[data-slug]')?.dataset.slug

/** The index of the first of these stacked elements that is not yet scrolled past. */
export function firstInView(elements: ArrayLike<Element>): number {
  let low = 0
  let high = elements.length - 1
  while (low < high) {
    const middle = (low + high) >> 1
    if ((elements[middle]?.getBoundingClientRect().bottom ?? 0) > 0) high = middle
    else low = middle + 1
  }
  return low
}

export function readPlace(feed: Element): Place {
  const posts = feed.getElementsByTagName('article')
  const post = scrollY > 0 ? posts[firstInView(posts)] : undefined
  const top = post?.getBoundingClientRect().top ?? 0
  return { slug: slugOf(post), top, focused: slugOf(document.activeElement) }
}

export function focusPost(feed: Element, slug?: string): void {
  postNamed(feed, slug)?.querySelector('a')?.focus({ preventScroll: true })
}

/** False when the page is still too short to scroll that far. */
export function goToPlace(feed: Element, place: Place): boolean {
  const post = postNamed(feed, place.slug)
  const target = post ? scrollY + post.getBoundingClientRect().top - place.top : 0
  scrollTo(0, target)
  focusPost(feed, place.focused)
  return scrollY > target - 2
}
