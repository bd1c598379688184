import { useId } from 'react'
import { Form } from '../shell/form.tsx'
import { withEndsOf, withPlainEnds } from './body/line-ends.ts'
import { Dialog } from './dialog.tsx'
import type { Sitting } from './sitting.ts'

/** For the keys that the form has no field for. */
export function FrontMatterDialog({ sitting, onClose }: { sitting: Sitting; onClose: () => void }) {
  const id = useId()
  const { head } = sitting.state.text
  const exact = (typed: string) =>
    withEndsOf(head, withPlainEnds(typed), /\r\n/.exec(head)?.[0] ?? '\n')
  return (
    <Dialog title="Front matter" onClose={onClose}>
      <Form
        action="Apply"
        onSubmit={(field) => sitting.rewriteHead(exact(field('head'))).then(onClose)}
      >
        <div className="admin-field">
          <label htmlFor={id}>As it would stand in a file</label>
          <textarea id={id} name="head" rows={14} spellCheck={false} defaultValue={head} />
          <small>Keys such as aliases, lang and comments go here.</small>
        </div>
      </Form>
    </Dialog>
  )
}
