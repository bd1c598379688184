import { markdownParser } from '#app/rendering/markdown/parser.ts'
import { asList, asRow, asText, isTrue, type Row } from './rows.ts'

export const escaped = (value: unknown): string => Bun.escapeHTML(asText(value))

/** The HTML that Ghost would render for a card. Mobiledoc and Lexical share names and fields. */
export function cardHtml(name: string, card: Row): string {
  // Ghost has had three ways of saying who sees a card.
  const { web, showOnWeb, emailOnly } = asRow(card.visibility)
  if (showOnWeb === false || isTrue(emailOnly)) return ''
  const html = contentOf(name, card)
  if (asRow(web).nonMember !== false) return html
  return `<!--kg-gated-block:begin nonMember:false-->${html}<!--kg-gated-block:end-->`
}

function contentOf(name: string, card: Row): string {
  const html = (key: string) => asText(card[key])
  const figure = (content: string) =>
    `<figure>${content}<figcaption>${html('caption')}</figcaption></figure>`
  const button = (url: unknown, label: unknown) =>
    url && label ? `<p>${link(url, escaped(label))}</p>` : ''

  switch (name) {
    case 'markdown':
    case 'card-markdown':
      return markdownParser.render(html('markdown'))
    case 'html':
      return `<div>${html('html')}</div>`
    case 'hr':
    case 'horizontalrule':
      return '<hr>'
    case 'image':
      return figure(link(card.href, image(card)))
    case 'gallery':
      return figure(
        asList(card.images)
          .map((item) => `<p>${image(asRow(item))}</p>`)
          .join(''),
      )
    case 'code':
    case 'codeblock':
      return figure(`<pre lang="${escaped(card.language)}">${escaped(card.code)}</pre>`)
    case 'embed':
      return figure(html('html') || `<iframe src="${escaped(card.url)}"></iframe>`)
    case 'bookmark': {
      const { title, description } = asRow(card.metadata)
      return figure(
        `<blockquote>${link(card.url, escaped(title || card.url))}<br>${escaped(description)}</blockquote>`,
      )
    }
    case 'callout':
      return `<blockquote>${html('calloutEmoji')} ${html('calloutText')}</blockquote>`
    case 'toggle':
      return `<details><summary>${html('heading').replace(/<\/?p\b[^>]*>/g, '')}</summary>${html('content')}</details>`
    case 'button':
      return button(card.buttonUrl, card.buttonText)
    case 'audio':
      return `<figure><audio src="${escaped(card.src)}"></audio><figcaption>${escaped(card.title)}</figcaption></figure>`
    case 'video':
      return figure(
        `<video src="${escaped(card.src)}" poster="${escaped(card.customThumbnailSrc || card.thumbnailSrc)}"></video>`,
      )
    case 'file':
      return `<blockquote>${link(card.src, escaped(card.fileTitle || card.fileName))}<br>${escaped(card.fileCaption)}</blockquote>`
    case 'header':
      return `<h2>${html('header')}</h2><p>${html('subheader')}</p>${button(card.buttonUrl, card.buttonText)}`
    case 'product':
      return `<p>${image({ src: card.productImageSrc })}</p><h4>${html('productTitle')}</h4><div>${html('productDescription')}</div>${button(card.productUrl, card.productButton)}`
    case 'call-to-action':
      return `<p>${image({ src: card.imageUrl })}</p><div>${html('textValue')}</div>${button(card.buttonUrl, card.buttonText)}`
  }
  // The rest never showed on the web: email content, sign-up forms and the paywall's marker.
  return ''
}

const link = (url: unknown, html: string) => (url ? `<a href="${escaped(url)}">${html}</a>` : html)

const image = ({ src, alt, title }: Row) =>
  `<img src="${escaped(src)}" alt="${escaped(alt)}" title="${escaped(title)}">`
