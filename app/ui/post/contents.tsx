import type { FullPost, Heading } from '#app/posts/types.ts'
import { useSay } from '../shell/site.ts'

const LONG_POST = { headings: 3, minutes: 3 }

/** The two highest levels of heading, or none where the post is too short to need them. */
function outline({ headings, readingMinutes }: FullPost) {
  const top = Math.min(...new Set(headings.map((heading) => heading.level)))
  const shown = headings.filter((heading) => heading.text && heading.level <= top + 1)
  const isLong =
    shown.length >= LONG_POST.headings &&
    (readingMinutes >= LONG_POST.minutes || shown.length >= 2 * LONG_POST.headings)
  return isLong ? shown.map((heading) => ({ ...heading, level: heading.level - top })) : []
}

/** Open in the margin where there is one, and folded above the text where there is not. */
export function Contents({ post }: { post: FullPost }) {
  const say = useSay()
  const headings = outline(post)
  if (headings.length === 0) return null
  return (
    <nav className="contents" aria-label={say('tableOfContents')}>
      <details className="contents-folded">
        <summary className="kicker" lang={say.lang}>
          {say('contents')}
        </summary>
        <Links headings={headings} />
      </details>
      <div className="contents-margin">
        <p className="kicker" lang={say.lang}>
          {say('contents')}
        </p>
        <Links headings={headings} />
      </div>
    </nav>
  )
}

function Links({ headings }: { headings: Heading[] }) {
  return (
    <ol>
      {headings.map(({ id, text, level }) => (
        <li key={id} data-depth={level}>
          <a href={`#${encodeURIComponent(id)}`}>{text}</a>
        </li>
      ))}
    </ol>
  )
}
