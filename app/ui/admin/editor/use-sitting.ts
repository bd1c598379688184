import { useBlocker } from '@tanstack/react-router'
import { useEffect, useState, useSyncExternalStore } from 'react'
import type { OpenPost } from '#app/editing/types.ts'
import { useAccount } from '../shell/account.ts'
import type { EditorApi } from './api.ts'
import { Sitting } from './sitting.ts'

const LEAVING_MS = 2000

/** Ties a sitting to the window: its address, its network, its keys and its closing. */
export function useSitting(opened: OpenPost, api: EditorApi) {
  const account = useAccount()
  const [sitting] = useState(() => new Sitting(opened, account.id, api))
  const state = useSyncExternalStore(sitting.subscribe, () => sitting.state)

  useEffect(() => {
    const listening = new AbortController()
    const { signal } = listening
    const saveOnKey = (event: KeyboardEvent) => {
      if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return
      event.preventDefault()
      sitting.saveQuietly()
    }
    addEventListener('keydown', saveOnKey, { signal })
    addEventListener('online', sitting.saveQuietly, { signal })
    document.addEventListener('visibilitychange', sitting.saveQuietly, { signal })
    sitting.saveQuietly()
    return () => {
      listening.abort()
      sitting.end()
    }
  }, [sitting])

  const { id } = state.post
  useEffect(() => {
    // Unseen by the router, which would load the post again over the one that is being typed.
    if (id !== null && location.pathname.endsWith('/new')) {
      History.prototype.replaceState.call(history, history.state, '', `/admin/posts/${id}`)
    }
  }, [id])

  useBlocker({
    enableBeforeUnload: () => !sitting.state.isSaved,
    async shouldBlockFn() {
      await Promise.race([
        sitting.saveQuietly(),
        new Promise((done) => setTimeout(done, LEAVING_MS)),
      ])
      return !sitting.state.isKept && !confirm('Your latest changes are not saved. Leave anyway?')
    },
  })

  return { sitting, ...state, details: { ...state.text.details, ...state.text.changes } }
}
