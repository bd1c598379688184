import type { Manuscript } from '#app/rendering/markdown/render.ts'
import { attemptRender } from '#app/rendering/markdown/render-attempt.ts'

declare const self: Worker

self.onmessage = ({ data }: MessageEvent<Manuscript[]>) => self.postMessage(data.map(attemptRender))
