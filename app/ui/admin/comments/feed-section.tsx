import { useRouter } from '@tanstack/react-router'
import { useAction } from '../shell/use-action.tsx'

export function FeedSection({ url, renew }: { url: string | null; renew: () => Promise<void> }) {
  const router = useRouter()
  const { run, outcome } = useAction()
  return (
    <section className="admin-section">
      <div>
        <h2>Your private feed</h2>
        <p>
          It tells your feed reader what waits here. Whoever has its address can read it, and a new
          address ends the old one.
        </p>
      </div>
      <div className="admin-stack">
        {url && (
          <p className="admin-notice">
            <code>{url}</code>
          </p>
        )}
        <button
          type="button"
          className="admin-button"
          onClick={() => run(() => renew().then(() => router.invalidate()))}
        >
          {url ? 'New address' : 'Make a feed'}
        </button>
        {outcome}
      </div>
    </section>
  )
}
