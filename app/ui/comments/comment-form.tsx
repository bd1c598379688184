import { useRouter } from '@tanstack/react-router'
import { type ReactNode, type SyntheticEvent, useRef, useState } from 'react'
import type { Draft, Outcome } from '#app/comments/types.ts'
import { commentPath } from '#app/content/comment-path.ts'
import { postPath } from '#app/content/post-path.ts'
import { useSay } from '../shell/site.ts'
import { Comment } from './comment.tsx'

const blank: Draft = { name: '', website: '', comment: '', replyTo: '', ticket: '' }

/** The form's state lives above it, so that what was typed moves with it to another comment. */
export function useCommentForm(slug: string, given: Partial<Draft>, told?: Outcome) {
  const router = useRouter()
  const say = useSay()
  const [draft, setDraft] = useState({ ...blank, ...given })
  const [outcome, setOutcome] = useState(told)
  const [isBusy, setBusy] = useState(false)
  const [moves, setMoves] = useState(0)
  const ticket = useRef<Promise<string>>(null)
  const action = `${postPath(slug)}/comments`
  const change = (fields: Partial<Draft>) => setDraft((now) => ({ ...now, ...fields }))

  async function post(fields: Record<string, string>) {
    const headers = { accept: 'application/json' }
    const body = new URLSearchParams(fields)
    return (await fetch(action, { method: 'POST', headers, body })).json()
  }

  /** Settles once the least time has passed, so that a quick reader is held and not refused. */
  function begin(): Promise<string> {
    ticket.current ??= post({ begin: '' }).then(
      (given) => new Promise((resolve) => setTimeout(resolve, given.wait, given.ticket ?? '')),
      () => '',
    )
    return ticket.current
  }

  /** `clear` empties the text, once it is safely stored. */
  async function send(fields: Draft, clear: () => void) {
    if (isBusy) return
    setBusy(true)
    setOutcome(undefined)
    const failure = { status: 'refused', reason: say('commentFailed'), draft: fields }
    const answer = await post({ ...fields, ticket: fields.ticket || (await begin()) }).catch(
      () => failure,
    )
    const outcome: Outcome = { ...failure, reason: answer.error?.message, ...answer }
    setBusy(false)
    setOutcome(outcome)
    if (outcome.status === 'refused') {
      return change({ ticket: outcome.draft.ticket, replyTo: outcome.draft.replyTo })
    }
    clear()
    ticket.current = null
    change({ comment: '', ticket: '' })
    if (outcome.status === 'waiting') return
    change({ replyTo: '' })
    setMoves(0)
    await router.navigate({ href: commentPath(slug, outcome.id) })
    router.clearCache()
  }

  function answer(replyTo: string) {
    change({ replyTo })
    setOutcome(undefined)
    setMoves(moves + 1)
  }

  return { action, draft, outcome, isBusy, hasMoved: moves > 0, change, begin, send, answer }
}

type Props = {
  form: ReturnType<typeof useCommentForm>
  title?: string
  isMain?: boolean
  /** Stands beside the button. */
  children?: ReactNode
}

export function CommentForm({ form, title, isMain, children }: Props) {
  const say = useSay()
  const { draft, outcome } = form
  const Heading = isMain ? 'h2' : 'h3'
  const text = useRef<HTMLTextAreaElement>(null)
  const fieldsOf = ({ currentTarget }: SyntheticEvent<HTMLFormElement>) =>
    Object.fromEntries(new FormData(currentTarget)) as Draft
  // The browser owns the values, or what was typed before the script came would be lost.
  const bound = (name: keyof Draft) => ({
    id: `comment-form-${name}`,
    name,
    dir: 'auto',
    defaultValue: draft[name],
  })

  return (
    <form
      className="comment-form"
      method="post"
      action={form.action}
      lang={say.lang}
      onFocus={form.begin}
      onChange={(event) => form.change(fieldsOf(event))}
      onSubmit={(event) => {
        event.preventDefault()
        form.send(fieldsOf(event), () => {
          if (text.current) text.current.value = ''
        })
      }}
    >
      {title && <Heading>{title}</Heading>}
      <p className="wide">
        <label htmlFor="comment-form-comment">{say('commentText')}</label>
        <textarea
          {...bound('comment')}
          ref={text}
          rows={5}
          required
          // biome-ignore lint/a11y/noAutofocus: only after a click that brought the form here
          autoFocus={form.hasMoved}
          aria-describedby="comment-form-hint"
        />
        <small id="comment-form-hint">{say('commentHint')}</small>
      </p>
      <p>
        <label htmlFor="comment-form-name">{say('commentName')}</label>
        <input {...bound('name')} required autoComplete="name" />
      </p>
      <p>
        <label htmlFor="comment-form-website">{say('commentWebsite')}</label>
        <input {...bound('website')} inputMode="url" autoComplete="url" />
      </p>
      <input name="subject" autoComplete="off" hidden />
      <input name="replyTo" type="hidden" value={isMain ? '' : draft.replyTo} />
      <input name="ticket" type="hidden" value={draft.ticket} />
      {outcome?.status === 'refused' && <p role="alert">{outcome.reason}</p>}
      <p className="wide send">
        <button type="submit" className="button" aria-busy={form.isBusy}>
          {say('postComment')}
        </button>
        {children}
      </p>
      <div className="wide" role="status">
        {outcome?.status === 'waiting' && <Waiting {...outcome} />}
      </div>
    </form>
  )
}

export function Waiting({ comment }: Extract<Outcome, { status: 'waiting' }>) {
  const say = useSay()
  return (
    <div className="comment-waiting">
      <p lang={say.lang}>{say('commentWaits')}</p>
      <Comment comment={comment} />
    </div>
  )
}
