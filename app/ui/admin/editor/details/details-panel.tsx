import { type ReactNode, useId } from 'react'
import { may } from '#app/accounts/permissions.ts'
import type { Details, OpenPost } from '#app/editing/types.ts'
import { useAccount } from '../../shell/account.ts'
import { Field } from '../../shell/form.tsx'
import { Glyph } from '../glyph.tsx'
import { CoverField } from './cover-field.tsx'
import { DateField } from './date-field.tsx'
import { NamesField } from './names-field.tsx'

type Props = {
  post: OpenPost
  details: Details
  onChange: (details: Partial<Details>) => void
  onUpload: (sending: Promise<void>) => void
  onClose: () => void
  children: ReactNode
}

const takeFocus = (heading: HTMLElement | null) => heading?.focus()

export function DetailsPanel({ post, details, onChange, onUpload, onClose, children }: Props) {
  const id = useId()
  const account = useAccount()
  const isOut = post.status === 'published'
  return (
    <section
      className="editor-details"
      aria-labelledby={id}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <div className="editor-heading">
        <h2 id={id} ref={takeFocus} tabIndex={-1}>
          Details
        </h2>
        <button type="button" className="editor-tool" aria-label="Close" onClick={onClose}>
          <Glyph name="Close" />
        </button>
      </div>
      <fieldset className="admin-stack" disabled={post.lock !== null || post.status === 'bin'}>
        <Field
          label="Slug"
          autoCapitalize="none"
          spellCheck={false}
          placeholder={
            post.path ? decodeURIComponent(post.path).split('/').at(-1) : 'From the title'
          }
          hint={isOut ? 'If you change it, the old address leads to the new one.' : undefined}
          value={details.slug}
          onChange={({ target }) => onChange({ slug: target.value })}
        />
        <DateField date={details.date} onChange={(date) => onChange({ date })} />
        <NamesField label="Tags" names={details.tags} onChange={(tags) => onChange({ tags })} />
        <NamesField
          label="Authors"
          names={details.authors}
          onChange={(authors) => onChange({ authors })}
        />
        <div className="admin-field">
          <label htmlFor={`${id}summary`}>Summary</label>
          <textarea
            id={`${id}summary`}
            dir="auto"
            rows={3}
            placeholder="The first lines of the text"
            value={details.summary}
            onChange={({ target }) => onChange({ summary: target.value })}
          />
        </div>
        <CoverField details={details} onChange={onChange} onUpload={onUpload} />
        {may(account, 'pages') && (
          <div className="admin-field">
            <label htmlFor={`${id}kind`}>Kind</label>
            <select
              id={`${id}kind`}
              value={details.isPage ? 'page' : 'post'}
              onChange={({ target }) => onChange({ isPage: target.value === 'page' })}
            >
              <option value="post">Post</option>
              <option value="page">Page, in no list or feed</option>
            </select>
          </div>
        )}
      </fieldset>
      {children}
    </section>
  )
}
