import mermaidUrl from '@mermaid-js/tiny/dist/mermaid.tiny.js?url'
import { limits } from '#app/content/limits.ts'

/** The package is a classic script without types, which defines this global. */
declare const mermaid: {
  initialize(config: object): void
  render(id: string, source: string): Promise<{ svg: string }>
}

let loading: Promise<unknown> | undefined
let queue: Promise<unknown> = Promise.resolve()
let drawings = 0

/** Draws each diagram in place of its source, and again when the theme changes, until `signal` ends. */
export function drawDiagrams(sources: HTMLElement[], signal: AbortSignal): void {
  if (signal.aborted) return
  const diagrams = sources.map((source) => ({
    source,
    figure: Object.assign(document.createElement('div'), { className: 'diagram', tabIndex: 0 }),
  }))

  async function drawAll() {
    await loadMermaid()
    if (signal.aborted) return
    mermaid.initialize(settings())
    for (const { source, figure } of diagrams) {
      const isDrawn = await draw(source.textContent, figure)
      if (signal.aborted) return
      source.hidden = isDrawn
      source.after(figure)
    }
  }
  // Mermaid's settings are global, so one theme's drawings finish before the next begin.
  const redraw = () => {
    queue = queue.then(drawAll).catch(reportError)
  }

  const theme = new MutationObserver(redraw)
  theme.observe(document.documentElement, { attributeFilter: ['data-theme'] })
  signal.addEventListener('abort', () => {
    theme.disconnect()
    for (const { figure } of diagrams) figure.remove()
  })
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', redraw, { signal })
  redraw()
}

function loadMermaid() {
  loading ??= new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement('script'), { src: mermaidUrl })
    script.onload = resolve
    script.onerror = () => {
      loading = undefined
      reject(new Error('Mermaid could not be loaded.'))
    }
    document.head.append(script)
  })
  return loading
}

/** Fills the figure with the drawing, or else with what Mermaid found wrong. */
async function draw(source: string, figure: HTMLElement): Promise<boolean> {
  try {
    const { svg } = await mermaid.render(`folio-diagram-${++drawings}`, source)
    figure.innerHTML = svg
    // A wide diagram shrinks only so far, and then scrolls.
    const drawing = figure.querySelector('svg')
    drawing?.style.setProperty('min-width', `${drawing.viewBox.baseVal.width * 0.6}px`)
    return true
  } catch (error) {
    figure.className = 'diagram-fault'
    figure.textContent = error instanceof Error ? error.message : String(error)
    return false
  }
}

function settings() {
  const [paper, wash, rule, ink, faint, accent] = [
    '--paper',
    '--wash',
    '--rule',
    '--ink',
    '--ink-faint',
    '--accent',
  ].map(colourOf)
  const brightness = (colour = '') => Number(colour.match(/\d+/g)?.[1])
  const darkMode = brightness(paper) < brightness(ink)
  const hues = ['function', 'number', 'string', 'keyword', 'type', 'attribute']
  const slices = hues.map((hue, index) => [`pie${index + 1}`, colourOf(`--code-${hue}`)])
  return {
    startOnLoad: false,
    securityLevel: 'strict',
    suppressErrorRendering: true,
    maxTextSize: limits.diagramCharacters,
    maxEdges: limits.diagramEdges,
    look: 'classic',
    // Boxes as wide as their words, so that a short chain fits a phone.
    flowchart: { minNodeWidth: 0 },
    theme: darkMode ? 'dark' : 'neutral',
    fontFamily: 'system-ui, sans-serif',
    themeVariables: {
      background: paper,
      mainBkg: wash,
      nodeBorder: faint,
      lineColor: faint,
      textColor: ink,
      edgeLabelBackground: paper,
      clusterBkg: paper,
      clusterBorder: rule,
      noteBkgColor: wash,
      noteTextColor: ink,
      noteBorderColor: accent,
      ...Object.fromEntries(slices),
      pieOpacity: 1,
      pieSectionTextColor: paper,
      pieStrokeColor: paper,
      pieOuterStrokeColor: paper,
    },
  }
}

/** Mermaid computes with its colours, so it needs them as `rgb()` whatever the stylesheet says. */
function colourOf(variable: string): string {
  const probe = document.body.appendChild(document.createElement('canvas'))
  probe.style.color = `var(${variable})`
  const context = probe.getContext('2d')
  if (context) context.fillStyle = getComputedStyle(probe).color
  probe.remove()
  context?.fillRect(0, 0, 1, 1)
  return `rgb(${context?.getImageData(0, 0, 1, 1).data.slice(0, 3).join()})`
}
