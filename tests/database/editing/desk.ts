import { readFileSync } from 'node:fs'
import { call } from '#tests/support/functions.ts'

const photo = readFileSync(new URL('../../../prisma/posts/images/folds.webp', import.meta.url))

export const png = (width) => new Bun.Image(photo).resize(width).png().bytes()

/** An account at a site, calling what the editor calls. A refusal is thrown, with its status first. */
export function deskOf(site, account) {
  async function ask(name, data = undefined) {
    const { status, result, message, text } = await call(site, name, data, account)
    if (status !== 200) throw new Error(`${status} ${message ?? text}`)
    return result
  }

  /** A post as one browser tab holds it. */
  async function open(id = undefined) {
    const tabs = [crypto.randomUUID()]
    let turn = 0
    const tab = {
      post: await (id ? ask('openPost', { id }) : ask('blankPost')),
      request({ body = tab.post.body, ...changes } = {}) {
        const { id, head, stamp } = tab.post
        return { id, head, body, changes, base: stamp, tabs, turn: ++turn }
      },
      async save(edit) {
        Object.assign(tab.post, await ask('savePost', tab.request(edit)))
        return tab.post
      },
      async publish(edit = {}) {
        const { post, notes } = await ask('publishPost', tab.request(edit))
        tab.post = post
        return { ...post, notes }
      },
    }
    return tab
  }

  async function upload(name, body) {
    const response = await fetch(`${site.url}/admin/uploads?name=${encodeURIComponent(name)}`, {
      method: 'POST',
      body,
      headers: { cookie: account.cookie, origin: site.url },
    })
    const { src, error } = await response.json()
    if (error) throw new Error(`${response.status} ${error.message}`)
    return src
  }

  const publish = async (edit) => (await open()).publish({ body: 'Some words.\n', ...edit })

  return { account, ask, open, upload, publish }
}
