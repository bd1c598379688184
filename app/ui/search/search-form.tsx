import { useRouter } from '@tanstack/react-router'
import { type SubmitEvent, useEffect, useRef } from 'react'
import { Icon } from '../icon.tsx'
import { useSay } from '../shell/site.ts'
import { useShortcut } from '../shell/use-shortcut.ts'
import { searchPath } from './search-path.ts'

export function SearchForm({ query }: { query?: string }) {
  const { history } = useRouter()
  const say = useSay()
  const box = useRef<HTMLInputElement>(null)

  // Back and Forward change the query under the box. What was typed before React came is kept.
  const shown = useRef(query)
  useEffect(() => {
    if (query !== shown.current) box.current?.form?.reset()
    shown.current = query
  }, [query])

  useShortcut('/', () => {
    box.current?.focus()
    box.current?.select()
  })

  function search(event: SubmitEvent) {
    event.preventDefault()
    history.push(searchPath(box.current?.value ?? ''))
  }

  return (
    <search className="search-form" lang={say.lang}>
      <form action="/search" onSubmit={search}>
        <input
          ref={box}
          type="search"
          name="q"
          dir="auto"
          defaultValue={query}
          placeholder={say('search')}
          aria-label={say('searchPosts')}
          aria-keyshortcuts="/"
        />
        <button type="submit" aria-label={say('search')}>
          <Icon name="search" />
        </button>
      </form>
    </search>
  )
}
