import { type Change, diffLines, diffWordsWithSpace } from 'diff'
import { useMemo } from 'react'
import type { Comparison } from '#app/editing/types.ts'
import { withPlainEnds } from './body/line-ends.ts'

const PATIENCE_MS = 500

/** Lines that both texts have, or that stand in one another's place. */
type Row = { same: string } | { words: Change[] }

function rowsOf(theirs: string, ours: string): Row[] {
  const deadline = Date.now() + PATIENCE_MS
  const limit = () => ({ timeout: Math.max(0, deadline - Date.now()) })
  const replaced = (old: string, next: string): Change[] => [
    { value: old, removed: true, added: false, count: 1 },
    { value: next, removed: false, added: true, count: 1 },
  ]
  const lines = diffLines(theirs, ours, limit()) ?? replaced(theirs, ours)
  return lines.flatMap(({ value, added, removed }, index): Row[] => {
    if (!added && !removed) return [{ same: value }]
    if (added && lines[index - 1]?.removed) return []
    const following = lines[index + 1]
    const [old, next] = added ? ['', value] : [value, following?.added ? following.value : '']
    return [{ words: diffWordsWithSpace(old, next, limit()) ?? replaced(old, next) }]
  })
}

const showFirstChange = (table: HTMLElement | null) =>
  table?.querySelector('del, ins')?.scrollIntoView({ block: 'center' })

/** Both texts in full, side by side where there is room. */
export function Difference({ texts, name }: { texts: Comparison; name: string }) {
  const rows = useMemo(
    () => rowsOf(withPlainEnds(texts.theirs), withPlainEnds(texts.ours)),
    [texts],
  )
  return (
    <section
      ref={showFirstChange}
      className="editor-difference"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
      tabIndex={0}
      aria-label="Both texts"
    >
      <div className="legend">
        <span className="theirs">{name}</span>
        <span className="ours">In the editor now</span>
      </div>
      {rows.map((row, index) => (
        <Lines key={index} row={row} />
      ))}
    </section>
  )
}

function Lines({ row }: { row: Row }) {
  if ('same' in row) {
    return (
      <div className="same">
        <pre dir="auto">{row.same}</pre>
        <pre dir="auto" aria-hidden="true">
          {row.same}
        </pre>
      </div>
    )
  }
  const side = (Mark: 'del' | 'ins', other: 'added' | 'removed') =>
    row.words.map((word, index) => {
      if (word[other] || !word.value) return null
      return word.added || word.removed ? <Mark key={index}>{word.value}</Mark> : word.value
    })
  return (
    <div>
      <pre className="theirs" dir="auto">
        {side('del', 'added')}
      </pre>
      <pre className="ours" dir="auto">
        {side('ins', 'removed')}
      </pre>
    </div>
  )
}
