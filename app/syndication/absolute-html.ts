const URL_ATTRIBUTES = ['href', 'src', 'poster', 'cite']

export const absoluteUrl = (url: string, base: string): string =>
  URL.canParse(url) ? url : (URL.parse(url, base)?.href ?? url)

/** A post's HTML for use away from its page, where a relative URL would lead nowhere. */
export function absoluteHtml(html: string, pageUrl: string): string {
  const rewriter = new HTMLRewriter()
  for (const name of URL_ATTRIBUTES) {
    rewrite(rewriter, name, (url) => absoluteUrl(url, pageUrl))
  }
  rewrite(rewriter, 'srcset', (list) =>
    list.replace(/(^\s*|,\s*)(\S*[^\s,])/g, (_, gap, url) => gap + absoluteUrl(url, pageUrl)),
  )
  return rewriter.transform(html)
}

function rewrite(rewriter: HTMLRewriter, name: string, change: (value: string) => string) {
  rewriter.on(`[${name}]`, {
    element: (element) => void element.setAttribute(name, change(element.getAttribute(name) ?? '')),
  })
}
