import type { OnProgress } from '#app/content/progress.ts'

const WIDTH = 24
const REDRAW_MS = 80

/** Shows how `work` goes in one line that redraws itself, on a terminal only. */
export function withProgress<Result>(
  work: (onProgress: OnProgress) => Promise<Result>,
): Promise<Result> {
  let drawnAt = Number.NEGATIVE_INFINITY
  return work(({ label, done, total }) => {
    if (done < total && performance.now() - drawnAt < REDRAW_MS) return
    drawnAt = performance.now()
    const bar = '█'.repeat(Math.round(WIDTH * Math.min(1, done / (total || 1)))).padEnd(WIDTH, '░')
    draw(`${bar} ${label} ${done.toLocaleString('en')} of ${total.toLocaleString('en')}`)
  }).finally(() => draw(''))
}

function draw(line: string): void {
  const { stderr } = process
  if (stderr.isTTY) stderr.write(`\r${line.slice(0, stderr.columns || 80)}\x1b[K`)
}
