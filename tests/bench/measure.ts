export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

/** Runs in a row. With one a turn, each case would pay for the caches that the one before it chilled. */
const TURN = 20

/**
 * The warm median milliseconds of each `{ run, check }`. They take turns, so that the machine's moods
 * fall on all alike, and every timed answer is checked.
 */
export async function medians(cases, runs) {
  const times = Object.fromEntries(Object.keys(cases).map((name) => [name, []]))
  const turn = runs > TURN ? TURN : 1
  for (let done = -Math.ceil(runs / 2); done < runs; done += turn) {
    for (const [name, { run, check }] of Object.entries(cases)) {
      for (let step = 0; step < turn; step++) {
        const began = performance.now()
        const answer = await run()
        if (done >= 0) times[name].push(performance.now() - began)
        check(answer)
      }
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]))
}

export const ms = (value) => value.toFixed(value < 10 ? 2 : 0)

export function printTable(head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  console.log(`${lines.join('\n')}\n`)
}

/** A row for a ratio that must stay under `most` or reach `least`. */
export function verdict(measure, ratio, { most = undefined, least = undefined }) {
  const isMet = most === undefined ? ratio >= least : ratio <= most
  const target = most === undefined ? `at least ${least}×` : `at most ${most}×`
  return [measure, `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`, isMet ? target : `${target}: MISSED`]
}

export const slugsIn = (html) =>
  Array.from(html.matchAll(/<h2[^>]*><a href="\/posts\/([^"]+)"/g), ([, slug]) => slug)
