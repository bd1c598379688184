import { feedFormats } from './feed-formats.ts'
import { useSay, useSite } from './site.ts'

export function Footer() {
  const site = useSite()
  const say = useSay()
  return (
    <footer id="folio-footer" className="footer" tabIndex={-1}>
      <div>
        <a className="brand" href="/" dir="auto">
          {site.title}
        </a>
        <nav aria-label={say('elsewhere')} data-native>
          {site.links.map(({ label, url }) => (
            <a key={label + url} href={url}>
              {label}
            </a>
          ))}
          {feedFormats.map(({ name, file, type }) => (
            <a key={file} href={`/${file}`} type={type}>
              {name}
            </a>
          ))}
        </nav>
      </div>
    </footer>
  )
}
