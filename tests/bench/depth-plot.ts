const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [720, 340, 70, 40, 44, 56]
const COLOURS = ['#b3391f', '#555']

/** An SVG of milliseconds, on a log scale, at even steps from the first page to page 100,000. */
export function depthPlot(series) {
  const decades = [0.1, 1, 10, 100, 1000, 10_000]
  const x = (share) => (LEFT + share * (WIDTH - LEFT - RIGHT)).toFixed(1)
  const y = (ms) =>
    Math.round(HEIGHT - BOTTOM - ((Math.log10(ms) + 1) / 5) * (HEIGHT - TOP - BOTTOM))
  const label = (at, height, anchor, text, fill = '#333') =>
    `<text x="${at}" y="${height}" text-anchor="${anchor}" fill="${fill}">${text.toLocaleString('en')}</text>`

  const grid = decades.flatMap((ms) => [
    `<path d="M${x(0)} ${y(ms)}H${x(1)}" stroke="#ddd"/>`,
    label(LEFT - 8, y(ms) + 4, 'end', ms),
  ])
  const ticks = [0, 0.25, 0.5, 0.75, 1].map((share) =>
    label(x(share), HEIGHT - BOTTOM + 20, 'middle', Math.max(1, share * 100_000)),
  )
  const lines = Object.entries(series).flatMap(([name, times], index) => {
    const points = times.map((ms, step) => `${x(step / (times.length - 1))},${y(ms)}`)
    return [
      `<polyline points="${points.join(' ')}" fill="none" stroke="${COLOURS[index]}" stroke-width="2.5"/>`,
      label(x(1), y(times.at(-1)) - 10, 'end', name, COLOURS[index]),
    ]
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="Georgia, serif" font-size="14">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    label(
      LEFT,
      24,
      'start',
      'Milliseconds for a numbered page with its total, at a million posts (log scale)',
    ),
    label(x(0.5), HEIGHT - 12, 'middle', 'Page'),
    ...grid,
    ...ticks,
    ...lines,
    '</svg>\n',
  ].join('\n')
}
