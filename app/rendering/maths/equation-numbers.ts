const rowsAndNumbers =
  /<mtr id="([^"]*)"|<span class="tml-eqn"><\/span>|(?<=<mtext class="tml-tag">)[^<]*/g
const references = /<a href=["']#([\w-]*)["'] class="tml-ref( tml-eqref)?"><\/a>/g

/** Numbers a post's equations and fills in `\eqref`, which Temml leaves to a script in the page. */
export function numberEquations(html: string, onUnknown: (label: string) => void): string {
  const numbers = new Map<string, string>()
  let count = 0
  let label: string | undefined
  const numbered = html.replace(rowsAndNumbers, (found, id?: string) => {
    if (id !== undefined) {
      label = id
      return `<mtr id="eq-${id}"`
    }
    const number = found.startsWith('<') ? `(${++count})` : found
    if (label !== undefined) numbers.set(label, number)
    label = undefined
    return number
  })

  return numbered.replace(references, (_, id: string, inBrackets) => {
    const number = numbers.get(id)?.replace(/^\((.*)\)$/, '$1')
    if (number === undefined) onUnknown(id)
    const text = inBrackets ? `(${number ?? id})` : (number ?? id)
    return `<mtext>${number === undefined ? text : `<a href="#eq-${id}">${text}</a>`}</mtext>`
  })
}
