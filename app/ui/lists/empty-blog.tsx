import { useSay } from '../shell/site.ts'

export function EmptyBlog() {
  const say = useSay()
  return (
    <div className="empty prose" lang={say.lang} dir={say.dir}>
      <h2>{say('noPosts')}</h2>
      <p>{say('firstPost')}</p>
      <pre lang="en" dir="ltr">
        <code>{'---\ntitle: Hello\n---\n\nMy first post.'}</code>
      </pre>
      <p>{say('thenPublish')}</p>
      <pre lang="en" dir="ltr">
        <code>bun run folio seed</code>
      </pre>
    </div>
  )
}
