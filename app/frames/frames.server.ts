import type { RequestHandler } from '@tanstack/react-start/server'
import type { Edition } from '#app/posts/site.server.ts'
import { type Frame, frameOf, GAP, pathWithGaps } from './frame.server.ts'

/** Start hands a request's context to the route's loader. */
export type FrameContext = { server: { requestContext: { gap?: string } } }

/** One frame for each route. It shows the site's settings, so it lasts only until the next write. */
export class Frames {
  #stamp = ''
  readonly #byRoute = new Map<string, Promise<Frame | null>>()

  constructor(private readonly start: RequestHandler<FrameContext>) {}

  of(routePath: string, { stamp, site }: Edition): Promise<Frame | null> {
    if (stamp !== this.#stamp) this.#byRoute.clear()
    this.#stamp = stamp
    return this.#byRoute.getOrInsertComputed(routePath, () =>
      this.#render(site.url + pathWithGaps(routePath)).catch((error) => {
        this.#byRoute.delete(routePath)
        throw error
      }),
    )
  }

  async #render(url: string): Promise<Frame | null> {
    const response = await this.start(new Request(url), { context: { gap: GAP } })
    if (!response.ok) throw new Error(`A frame could not be rendered: ${response.status}`)
    return frameOf(await response.text())
  }
}
