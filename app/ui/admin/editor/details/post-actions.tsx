import { useSite } from '../../../shell/site.ts'
import { Field } from '../../shell/form.tsx'
import { useAction } from '../../shell/use-action.tsx'
import type { Sitting } from '../sitting.ts'

type Props = { sitting: Sitting; onOpen: (dialog: 'history' | 'front matter') => void }

/** What is done to a post now and then. */
export function PostActions({ sitting, onOpen }: Props) {
  const { url } = useSite()
  const { run, outcome } = useAction()
  const { api } = sitting
  const { id, lock, status, previewPath } = sitting.state.post
  const isOpen = lock === null && status !== 'bin'
  const button = (name: string, work: () => Promise<unknown>, kind = '') => (
    <button type="button" className={`admin-button ${kind}`} onClick={() => run(work)}>
      {name}
    </button>
  )
  const share = (isShared: boolean) => sitting.act((id) => api.share(id, isShared))
  const move = (to: 'draft' | 'bin') => sitting.act((id) => api.move(id, to))
  const openFrontMatter = () => sitting.act(api.open).then(() => onOpen('front matter'))

  return (
    <div className="editor-actions">
      {previewPath && (
        <Field
          label="Secret link"
          hint="Whoever has it can read the latest text."
          readOnly
          value={url + previewPath}
          onFocus={({ target }) => target.select()}
        />
      )}
      {(isOpen || previewPath) &&
        button(previewPath ? 'Revoke the link' : 'Make a secret link', () => share(!previewPath))}
      {id !== null && button('History', async () => onOpen('history'))}
      {isOpen && button('Front matter', openFrontMatter)}
      {isOpen && status !== 'draft' && button('Unpublish', () => move('draft'))}
      {isOpen && id !== null && button('Move to the bin', () => move('bin'), 'danger')}
      {outcome}
    </div>
  )
}
