export function EmptyBlog() {
  return (
    <div className="empty prose" lang="en" dir="ltr">
      <h2>No posts yet</h2>
      <p>
        To add the first post, save a Markdown file such as <code>hello.md</code> in your posts
        folder:
      </p>
      <pre>
        <code>{'---\ntitle: Hello\n---\n\nMy first post.'}</code>
      </pre>
      <p>Then publish it, and reload this page:</p>
      <pre>
        <code>bun run folio seed</code>
      </pre>
    </div>
  )
}
