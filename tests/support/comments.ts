/** Adds comments `Comment 1` to `Comment N` to a post, a minute apart. Those in `replies` answer the one before them. */
export async function insertComments(db, slug, count, replies = [0, 0]) {
  const [from, to] = replies
  await db.query(`
    INSERT INTO comments (id, thread_id, post_id, key, status, thread_at, posted_at, name, markdown, html)
    SELECT base + n, base + root, (SELECT id FROM posts WHERE slug = '${slug}'), base + n, 'approved',
      timestamptz '2024-01-01Z' + root * interval '1 minute', timestamptz '2024-01-01Z' + n * interval '1 minute',
      'Reader ' || n, 'Comment ' || n, '<p>Comment ' || n || '</p>'
    FROM (SELECT setval('comments_id_seq', nextval('comments_id_seq') + ${count}) - ${count} AS base) AS ids,
      generate_series(1, ${count}) AS n,
      LATERAL (SELECT CASE WHEN n BETWEEN ${from} AND ${to} THEN ${from} - 1 ELSE n END AS root) AS roots`)
}

let visitors = 0

/** A browser without JavaScript, at an address of its own, for a site with `CLIENT_IP_HEADER=x-real-ip`. */
export function visitor(site, given = {}) {
  const headers = {
    origin: site.url,
    accept: 'application/json',
    'sec-fetch-mode': 'navigate',
    'x-real-ip': `203.0.113.${++visitors}`,
    ...given,
  }
  return async (slug, fields) => {
    const response = await fetch(`${site.url}/posts/${slug}/comments`, {
      method: 'POST',
      redirect: 'manual',
      headers,
      body: new URLSearchParams({ name: 'Reader', ...fields }),
    })
    const [cookie] = response.headers.getSetCookie()
    if (cookie) headers.cookie = cookie.split(';')[0]
    const text = await response.text()
    const outcome = text.startsWith('{') ? JSON.parse(text) : {}
    return { id: outcome.comment?.id, ...outcome, code: response.status, response, text }
  }
}
