import { SLUGS } from './support/blog.ts'
import {
  expectPostInPlace,
  posts,
  scrollThrough,
  scrollToPost,
  watchBatches,
} from './support/feed.ts'
import { expect, heading, hydrated, link, slugsOn, test } from './support/test.ts'

/** Scrolls through 70 posts and stops at the 65th, which is Note 59. */
async function readOn(page, visit) {
  await visit('/')
  await scrollThrough(page, 80)
  const post = posts(page).filter({ has: link(page, 'Note 59') })
  await scrollToPost(post)
  await expect(link(page, 'Load more')).toHaveAttribute('aria-busy', 'false')
  return post
}

const detours = {
  'opening a post': async () => {},
  'opening a post and reloading it': async (page) => {
    await page.reload()
    await hydrated(page)
  },
}

for (const [name, detour] of Object.entries(detours)) {
  test(`Back after ${name} shows the same posts in the same place`, async ({ page, visit }) => {
    const post = await readOn(page, visit)
    const slugs = await slugsOn(page)
    await link(page, 'Note 59').click()
    await expect(heading(page)).toHaveText('Note 59')
    await expect(heading(page)).toBeInViewport()
    await detour(page)

    const batches = watchBatches(page)
    await page.goBack()
    await expectPostInPlace(post)
    expect(await slugsOn(page)).toEqual(slugs)
    await expect(link(page, 'Note 59')).toBeFocused()
    expect(batches).toEqual([])
  })
}

test('Back from another site shows the same posts in the same place @phone', async ({
  page,
  visit,
}) => {
  const post = await readOn(page, visit)
  const slugs = await slugsOn(page)
  await page.goto('about:blank')
  await page.goBack()
  await expect.poll(() => slugsOn(page)).toEqual(slugs)
  await expectPostInPlace(post)
})

test('the address follows the reader, and a reload or a shared link resumes there', async ({
  page,
  visit,
  context,
}) => {
  await visit('/')
  const entries = await page.evaluate(() => history.length)
  await scrollThrough(page, 40)
  await scrollToPost(posts(page).nth(14))
  const secondBatch = await page.request.get('/api/posts').then((response) => response.json())
  await expect(page).toHaveURL(`/?after=${secondBatch.meta.end_cursor}`)
  expect(await page.evaluate(() => history.length)).toBe(entries)

  const late = posts(page).filter({ has: link(page, 'Note 104') })
  await scrollToPost(late)
  await page.reload()
  await hydrated(page)
  await expectPostInPlace(late)

  const friend = await context.newPage()
  await friend.goto(page.url())
  await hydrated(friend)
  expect((await slugsOn(friend))[0]).toBe(SLUGS[10])
  await link(friend, 'Load newer posts').click()
  await expect(link(friend, 'A specimen')).toBeFocused()
  await expect(link(friend, 'A specimen')).toBeInViewport()
  expect((await slugsOn(friend)).slice(0, 20)).toEqual(SLUGS.slice(0, 20))
  await expect(friend).toHaveURL('/')
})

test('a link to the front page starts the feed afresh @desktop', async ({ page, visit }) => {
  const post = await readOn(page, visit)
  await link(page.getByRole('contentinfo'), 'Field Notes').press('Enter')
  await expect(posts(page)).toHaveCount(10)
  await expect(heading(page)).toBeInViewport()
  await expect(page).toHaveURL('/')
  await page.goBack()
  await expectPostInPlace(post)
})

test('a marker leads to the numbered page, which offers to scroll on', async ({ page, visit }) => {
  await visit('/tags/odd')
  await scrollThrough(page, 30)
  const thirdPage = (await slugsOn(page)).slice(20, 30)
  await link(page, 'Page 3 of 6').click()
  await expect(page).toHaveURL('/tags/odd/pages/3')
  await expect.poll(() => slugsOn(page)).toEqual(thirdPage)

  await link(page, 'Scroll on from here').click()
  await expect(link(page, 'Load newer posts')).toBeVisible()
  await scrollThrough(page, 20)
  expect((await slugsOn(page)).slice(0, 11)).toEqual([...thirdPage, 'note-59'])
})

/** Holds React's scheduler, which runs on messages, once it has adopted the element `adopted`. */
function pauseHydration(adopted) {
  const isAdopted = () =>
    Object.keys(document.querySelector(adopted) ?? {}).some((key) => key.startsWith('__reactFiber'))
  const { promise: resumed, resolve } = Promise.withResolvers()
  Object.assign(window, { resume: resolve })
  const post = MessagePort.prototype.postMessage
  MessagePort.prototype.postMessage = function (message) {
    if (adopted && !isAdopted()) return post.call(this, message)
    Object.assign(window, { isPaused: true })
    resumed.then(() => post.call(this, message))
  }
}

const pausedAt = (adopted) => async (page) => {
  await page.addInitScript(pauseHydration, adopted)
  await page.reload()
  await page.waitForFunction('window.isPaused')
  return () => page.evaluate('resume()')
}

/** Each reloads the page, stops it at that moment, and gives a function that lets it go on. */
const moments = {
  'before its script has come': async (page) => {
    const { promise, resolve } = Promise.withResolvers()
    await page.route('**/assets/*.js', (route) => promise.then(() => route.continue()))
    await page.reload({ waitUntil: 'commit' })
    await page.waitForFunction(() => document.readyState !== 'loading', null, { polling: 50 })
    return resolve
  },
  'before React has begun': pausedAt(''),
  'when React has the masthead but not the post': pausedAt('main'),
}

for (const [moment, reloadUntil] of Object.entries(moments)) {
  test(`Back from a reloading post, ${moment}, keeps the place @desktop`, async ({
    page,
    visit,
  }) => {
    const post = await readOn(page, visit)
    const slugs = await slugsOn(page)
    await link(page, 'Note 59').click()
    await expect(heading(page)).toHaveText('Note 59')
    const resume = await reloadUntil(page)
    await page.evaluate(() => history.back())
    await expect(page).toHaveURL(/after=/)
    await resume()
    await expectPostInPlace(post)
    expect(await slugsOn(page)).toEqual(slugs)
  })
}

test('a reloading feed leaves alone the place that Back leads to @desktop', async ({
  page,
  visit,
}) => {
  const post = await readOn(page, visit)
  const slugs = await slugsOn(page)
  await post.locator('a[href="/tags/odd"]').click()
  await expect(page).toHaveURL('/tags/odd')
  const resume = await pausedAt('main')(page)
  await page.evaluate(() => history.back())
  await expect(page).toHaveURL(/after=/)
  await resume()
  await expect.poll(() => slugsOn(page)).toEqual(slugs)
  await expectPostInPlace(post)
})
