import { expect } from '@playwright/test'

export const BATCH = '**/_serverFn/**'

export const posts = (page) => page.getByRole('article')

export const scrollToEnd = (page) =>
  page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight))

/** Scrolls until at least `count` posts are on the page. */
export async function scrollThrough(page, count) {
  await page.waitForFunction((count) => {
    if (document.querySelectorAll('article').length >= count) return true
    scrollTo(0, document.documentElement.scrollHeight)
    return false
  }, count)
}

/** Brings a post to 100 px below the top of the window. */
export const scrollToPost = (post) =>
  post.evaluate((element) => scrollBy(0, element.getBoundingClientRect().top - 100))

export async function expectPostInPlace(post) {
  await expect.poll(async () => Math.abs((await post.boundingBox()).y - 100)).toBeLessThan(3)
}

/** The requests for batches that the page makes from now on. */
export function watchBatches(page) {
  const urls = []
  page.on('request', (request) => {
    if (/_serverFn.*(after|before)/.test(request.url())) urls.push(request.url())
  })
  return urls
}

/** Keeps batches from arriving until the function that this returns is called. */
export async function holdBatches(page) {
  const { promise, resolve } = Promise.withResolvers()
  await page.route(BATCH, (route) => promise.then(() => route.continue()))
  return resolve
}

export const nextFrames = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  )
