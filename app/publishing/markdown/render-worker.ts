import type { Manuscript } from './render.ts'
import { attemptRender } from './render-attempt.ts'

declare const self: Worker

self.onmessage = ({ data }: MessageEvent<Manuscript[]>) => self.postMessage(data.map(attemptRender))
