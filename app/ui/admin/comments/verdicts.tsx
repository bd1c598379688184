import type { CommentStatus } from '#app/comments/types.ts'

type Tab = {
  label: string
  empty: string
  /** What was done to a comment that has just come here. */
  done: string
  /** The buttons of its comments, and where each sends them. */
  ways: Record<string, CommentStatus>
}

export const tabs: Record<CommentStatus, Tab> = {
  waiting: {
    label: 'Waiting',
    empty: 'No comment is waiting.',
    done: 'Put back in the queue',
    ways: { Approve: 'approved', Delete: 'deleted', Block: 'blocked' },
  },
  approved: {
    label: 'Published',
    empty: 'No comment is published.',
    done: 'Approved',
    ways: { Delete: 'deleted', Block: 'blocked' },
  },
  deleted: {
    label: 'Deleted',
    empty: 'No comment has been deleted.',
    done: 'Deleted',
    ways: { Restore: 'waiting', Block: 'blocked' },
  },
  blocked: {
    label: 'Blocked',
    empty: 'Nobody is blocked.',
    done: 'Blocked',
    ways: { Unblock: 'deleted' },
  },
}

type Props = {
  status: CommentStatus
  /** How many comments they act on, for the buttons of a selection. */
  count?: number
  /** The id of what says whose comment it is. */
  describedBy?: string
  judge: (verdict: CommentStatus) => void
}

export function VerdictButtons({ status, count, describedBy, judge }: Props) {
  return Object.entries(tabs[status].ways).map(([label, verdict]) => (
    <button
      key={label}
      type="button"
      className={verdict === 'approved' ? 'admin-button' : 'admin-button quiet'}
      aria-describedby={describedBy}
      onClick={() => judge(verdict)}
    >
      {count ? `${label} ${count}` : label}
    </button>
  ))
}
