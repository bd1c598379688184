import { Parser } from 'htmlparser2'

/** What a parser makes of some HTML, whatever the order, case and escaping of its attributes. */
export function outlineOf(html) {
  const outline = []
  new Parser({
    onopentag: (tag, attributes) => outline.push({ tag, attributes }),
    onclosetag: (tag) => outline.push({ end: tag }),
    oncomment: (comment) => outline.push({ comment }),
    ontext: (text) =>
      outline.push(typeof outline.at(-1) === 'string' ? outline.pop() + text : text),
  }).end(html)
  return outline
}
