import type { Channel } from './channel.server.ts'
import { xmlResponse } from './xml.ts'

const ATOM = 'http://www.w3.org/2005/Atom'

const mailDate = (time: string) => new Date(time).toUTCString()

function rss(channel: Channel): Response {
  const item = channel.entries.map((entry) => ({
    title: entry.title,
    link: entry.url,
    guid: { '@isPermaLink': String(entry.id === entry.url), '#text': entry.id },
    pubDate: mailDate(entry.publishedAt),
    'dc:creator': entry.authors,
    category: entry.tags,
    // Readers take a description for HTML.
    description: Bun.escapeHTML(entry.excerpt),
    'content:encoded': entry.html,
  }))
  const root = {
    '@version': '2.0',
    '@xmlns:atom': ATOM,
    '@xmlns:content': 'http://purl.org/rss/1.0/modules/content/',
    '@xmlns:dc': 'http://purl.org/dc/elements/1.1/',
    channel: {
      title: channel.title,
      link: channel.pageUrl,
      description: channel.description,
      language: channel.language,
      lastBuildDate: mailDate(channel.changedAt),
      'atom:link': { '@rel': 'self', '@type': 'application/rss+xml', '@href': channel.feedUrl },
      item,
    },
  }
  return xmlResponse({ rss: root }, 'application/rss+xml')
}

function atom(channel: Channel): Response {
  const entry = channel.entries.map((entry) => ({
    '@xml:lang': entry.language,
    id: entry.id,
    title: entry.title,
    link: { '@rel': 'alternate', '@type': 'text/html', '@href': entry.url },
    published: entry.publishedAt,
    updated: entry.changedAt,
    author: entry.authors.map((name) => ({ name })),
    category: entry.tags.map((term) => ({ '@term': term })),
    summary: entry.excerpt,
    content: { '@type': 'html', '#text': entry.html },
  }))
  const feed = {
    '@xmlns': ATOM,
    '@xml:lang': channel.language,
    id: channel.pageUrl,
    title: channel.title,
    subtitle: channel.description,
    updated: channel.changedAt,
    author: { name: channel.author },
    link: [
      { '@rel': 'alternate', '@type': 'text/html', '@href': channel.pageUrl },
      { '@rel': 'self', '@type': 'application/atom+xml', '@href': channel.feedUrl },
    ],
    entry,
  }
  return xmlResponse({ feed }, 'application/atom+xml')
}

function jsonFeed(channel: Channel): Response {
  const feed = {
    version: 'https://jsonfeed.org/version/1.1',
    title: channel.title,
    description: channel.description,
    home_page_url: channel.pageUrl,
    feed_url: channel.feedUrl,
    language: channel.language,
    authors: [{ name: channel.author }],
    items: channel.entries.map((entry) => ({
      id: entry.id,
      url: entry.url,
      title: entry.title,
      summary: entry.excerpt,
      content_html: entry.html,
      image: entry.image,
      language: entry.language,
      date_published: entry.publishedAt,
      date_modified: entry.changedAt,
      authors: entry.authors.length > 0 ? entry.authors.map((name) => ({ name })) : undefined,
      tags: entry.tags,
    })),
  }
  return Response.json(feed, {
    headers: { 'content-type': 'application/feed+json; charset=utf-8' },
  })
}

export const formats = { 'rss.xml': rss, 'atom.xml': atom, 'feed.json': jsonFeed }
