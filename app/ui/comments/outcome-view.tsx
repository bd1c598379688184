import type { Outcome } from '#app/comments/types.ts'
import { postPath } from '#app/content/post-path.ts'
import { useSay, useSite } from '../shell/site.ts'
import { CommentForm, useCommentForm, Waiting } from './comment-form.tsx'

/** What a reader without JavaScript sees after posting: that the comment waits, or the form again. */
export function OutcomeView({ slug, outcome }: { slug: string; outcome: Outcome | null }) {
  const say = useSay()
  const refused = outcome?.status === 'refused' ? outcome : undefined
  const form = useCommentForm(slug, refused?.draft ?? {}, refused)
  const title = say('leaveComment')
  return (
    <section className="comments comment-outcome">
      <title>{`${title} · ${useSite().title}`}</title>
      <h1 lang={say.lang}>{title}</h1>
      {outcome?.status === 'waiting' ? <Waiting {...outcome} /> : <CommentForm form={form} />}
      <a className="comment-action" href={`${postPath(slug)}#comments`} lang={say.lang}>
        {say('backToPost')}
      </a>
    </section>
  )
}
