import { useState } from 'react'
import type { CommentStatus, QueuedComment } from '#app/comments/types.ts'
import { commentPath } from '#app/content/comment-path.ts'
import { CommentText } from '../../comments/comment.tsx'
import { PostDate } from '../../post/byline.tsx'
import { Form } from '../shell/form.tsx'
import { VerdictButtons } from './verdicts.tsx'

type Props = {
  comment: QueuedComment
  status: CommentStatus
  isSelected: boolean
  select: (isOn: boolean) => void
  judge: (verdict: CommentStatus) => void
  reply: (text: string) => Promise<void>
}

export function QueueEntry({ comment, status, isSelected, select, judge, reply }: Props) {
  const { id, name, website, post } = comment
  const [isAnswering, setAnswering] = useState(false)
  const head = `comment-${id}-head`
  return (
    <li id={`comment-${id}`} className="queue-entry">
      <input
        type="checkbox"
        aria-label={`Select ${name}`}
        checked={isSelected}
        onChange={({ target }) => select(target.checked)}
      />
      <div>
        <p id={head} className="comment-head">
          {comment.isByAuthor && <strong>Author</strong>}
          <bdi>{name}</bdi>
          {website && <span>{website}</span>}
          <PostDate instant={comment.postedAt} />
        </p>
        <p className="admin-hint">
          {comment.replyTo ? 'A reply on ' : 'On '}
          {post ? (
            <a href={commentPath(post.slug, id)} dir="auto" data-native>
              {post.title}
            </a>
          ) : (
            'a post that was deleted'
          )}
        </p>
        <CommentText html={comment.html} />
        <div className="admin-row">
          <VerdictButtons status={status} describedBy={head} judge={judge} />
          {(status === 'waiting' || status === 'approved') && (
            <button
              type="button"
              className="admin-button quiet"
              aria-describedby={head}
              aria-expanded={isAnswering}
              onClick={() => setAnswering(!isAnswering)}
            >
              Reply
            </button>
          )}
        </div>
        {isAnswering && (
          <Form
            action="Post comment"
            onSubmit={(field) => reply(field('comment')).then(() => setAnswering(false))}
          >
            <div className="admin-field">
              <label htmlFor={`reply-${id}`}>Comment</label>
              {/* biome-ignore lint/a11y/noAutofocus: the click that shows it asks to write in it */}
              <textarea id={`reply-${id}`} name="comment" rows={4} dir="auto" required autoFocus />
              {status === 'waiting' && <small>Replying also approves this comment.</small>}
            </div>
          </Form>
        )}
      </div>
    </li>
  )
}
