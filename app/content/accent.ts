/** An accent as it can be read on each theme's paper. */
export type Shades = { light: string; dark: string }

/** The `--wash` of each theme, which is the worse of the two grounds that an accent stands on. */
const grounds = { light: '#f3efe6', dark: '#221f1c' }
/** Above WCAG's 4.5, to allow for the tint that an accent gives the paper. On black, 4.5 is dim. */
const leastContrast = { light: 4.8, dark: 6 }
const STEP = 0.01

/** The colour itself where it is readable, else the nearest one of its hue that is. */
export const shadesOf = (accent: string): Shades => ({
  light: shade(accent, 'light'),
  dark: shade(accent, 'dark'),
})

function shade(accent: string, theme: keyof Shades): string {
  const [sign, extreme] = theme === 'light' ? ['-', '#000000'] : ['+', '#ffffff']
  for (let change = 0; change < 1; change += STEP) {
    const moved = `oklch(from ${accent} calc(l ${sign} ${change.toFixed(2)}) c h)`
    const colour = change === 0 ? accent : Bun.color(moved, 'hex')
    if (colour && contrast(colour, grounds[theme]) >= leastContrast[theme]) return colour
  }
  return extreme
}

/** As WCAG 2 defines it, from 1 to 21. */
export function contrast(one: string, other: string): number {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05]
  return Math.max(a / b, b / a)
}

function luminance(colour: string): number {
  const [red = 0, green = 0, blue = 0] = (Bun.color(colour, '[rgb]') ?? [])
    .map((byte) => byte / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}
