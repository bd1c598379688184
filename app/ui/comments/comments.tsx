import { type MouseEvent, useEffect, useState } from 'react'
import type { CommentBatch, CommentPage, PublicComment } from '#app/comments/types.ts'
import { commentPath } from '#app/content/comment-path.ts'
import { postPath } from '#app/content/post-path.ts'
import type { FullPost } from '#app/posts/types.ts'
import { Jump, Numbers } from '../lists/page-numbers.tsx'
import { useSay } from '../shell/site.ts'
import { isPlainClick } from '../shell/use-link-navigation.ts'
import { Comment } from './comment.tsx'
import { CommentForm, useCommentForm } from './comment-form.tsx'

/** With more pages than this, some have no number to click. */
const NUMBERS_SHOWN = 7

type Props = {
  post: FullPost
  first: CommentPage
  /** The comment that the address asks to answer, as a reader without JavaScript does. */
  answering?: string
  loadMore: (after: string) => Promise<CommentBatch>
}

/** For a link that does its work in place where JavaScript runs. */
const inPlace = (work: () => void) => (event: MouseEvent) => {
  if (!isPlainClick(event)) return
  event.preventDefault()
  work()
}

export function Comments({ post, first, answering = '', loadMore }: Props) {
  const say = useSay()
  const { slug, allowsComments } = post
  const { comments, page, hasMore, more, status } = useMore(first, loadMore)
  const form = useCommentForm(slug, { replyTo: answering })
  const answered = comments.find(({ id }) => `${id}` === form.draft.replyTo)
  const pathOf = (to: number) => `${postPath(slug)}${to > 1 ? `?page=${to}` : ''}#comments`
  const paging = { page, pageCount: Math.max(page, first.pageCount), pathOf }
  if (!allowsComments && first.total === 0) return null

  const threadOf = (comment?: PublicComment) => comment?.replyTo ?? comment?.id
  const entries = comments.map((comment, index) => (
    <li key={comment.id} className={comment.replyTo ? 'reply' : undefined}>
      {comment.replyTo && comment.replyTo !== threadOf(comments[index - 1]) && (
        <p className="comment-note" lang={say.lang}>
          {index === 0 && first.page > 1 ? (
            <a href={commentPath(slug, comment.replyTo)} rel="nofollow">
              {say('earlierComment')}
            </a>
          ) : (
            say('deletedComment')
          )}
        </p>
      )}
      <Comment comment={comment} href={commentPath(slug, comment.id)}>
        {allowsComments && comment !== answered && (
          <a
            className="comment-action"
            href={`${postPath(slug)}?reply=${comment.id}#comment-${comment.id}`}
            rel="nofollow"
            lang={say.lang}
            onClick={inPlace(() => form.answer(`${comment.id}`))}
          >
            {say('reply')}
          </a>
        )}
      </Comment>
      {allowsComments && comment === answered && (
        <CommentForm form={form} title={say('replyTo', { name: comment.name })}>
          <a
            className="comment-action"
            href={commentPath(slug, comment.id)}
            onClick={inPlace(() => form.answer(''))}
          >
            {say('cancel')}
          </a>
        </CommentForm>
      )}
    </li>
  ))

  return (
    <section id="comments" className="comments" data-no-preload>
      {first.total > 0 && (
        <>
          <h2 lang={say.lang}>{say('commentCount', { count: first.total })}</h2>
          <ol>{entries}</ol>
        </>
      )}
      {paging.pageCount > 1 && (
        <nav aria-label={say('pagination')} lang={say.lang}>
          {hasMore && (
            <a
              className="button"
              href={pathOf(page + 1)}
              aria-busy={status === 'loading'}
              onClick={inPlace(more)}
            >
              {say(status === 'failed' ? 'tryAgain' : 'loadMore')}
            </a>
          )}
          <Numbers {...paging} />
          {paging.pageCount > NUMBERS_SHOWN && <Jump key={page} {...paging} />}
        </nav>
      )}
      {allowsComments ? (
        !answered && <CommentForm form={form} title={say('leaveComment')} isMain />
      ) : (
        <p className="comment-note" lang={say.lang}>
          {say('commentsClosed')}
        </p>
      )}
    </section>
  )
}

type More = { after: CommentPage; batches: CommentBatch[]; status?: 'loading' | 'failed' }

/** A page of comments, and the batches that were loaded after it. */
function useMore(first: CommentPage, load: Props['loadMore']) {
  const [state, setState] = useState<More>()
  const { batches = [], status } = state?.after === first ? state : {}
  const last = batches.at(-1)
  const { next } = last ?? first

  // The keyboard goes on from the first comment that is new.
  useEffect(() => {
    const added = document.getElementById(`comment-${last?.comments[0]?.id}`)
    added?.querySelector('a')?.focus({ preventScroll: true })
  }, [last])

  function more() {
    if (!next || status === 'loading') return
    setState({ after: first, batches, status: 'loading' })
    load(next).then(
      (batch) => setState({ after: first, batches: [...batches, batch] }),
      () => setState({ after: first, batches, status: 'failed' }),
    )
  }

  const comments = [first, ...batches].flatMap((batch) => batch.comments)
  return { comments, page: first.page + batches.length, hasMore: next !== null, more, status }
}
