import type { ReactNode } from 'react'
import { reachOf } from '#app/accounts/permissions.ts'
import type { Report } from '#app/audience/report.server.ts'
import { periods } from '#app/content/periods.ts'
import { postPath } from '#app/content/post-path.ts'
import { useSite } from '../../shell/site.ts'
import { useAccount } from '../shell/account.ts'
import { PageHeader } from '../shell/page-header.tsx'
import stylesheet from './audience.css?url'
import { Plot } from './plot.tsx'

export function AudienceView({ period, days, posts, sites }: Report) {
  const isOwn = reachOf(useAccount(), 'views') === 'own'
  const total = days.reduce((sum, { views }) => sum + views, 0)
  return (
    <>
      <link rel="stylesheet" href={stylesheet} precedence="admin" />
      <PageHeader title="Audience">
        <a
          className="admin-button"
          href={`/admin/audience.csv?period=${period}`}
          download
          data-native
        >
          Download CSV
        </a>
      </PageHeader>
      {useSite().views === 'off' && (
        <p className="admin-notice">
          Nothing is being counted, because the site's settings say <code>views: off</code>.
        </p>
      )}
      <nav className="admin-tabs audience-periods" aria-label="Period">
        {Object.entries(periods).map(([name, { label }]) => (
          <a
            key={name}
            href={`/admin/audience?period=${name}`}
            aria-current={name === period ? 'page' : undefined}
          >
            {label}
          </a>
        ))}
      </nav>
      <p className="audience-total">
        <strong>{total.toLocaleString('en')}</strong> {total === 1 ? 'view' : 'views'}
        {isOwn && ' of your posts'}
      </p>
      <Plot key={period} days={days} />
      {total === 0 ? (
        <p className="admin-empty">No views in this period.</p>
      ) : (
        <div className="audience-rankings">
          <Ranking
            title="Top posts"
            rows={posts.map(({ slug, title, views }) => ({
              key: slug,
              views,
              name: (
                <a href={postPath(slug)} data-native>
                  {title}
                </a>
              ),
            }))}
          />
          <Ranking
            title="Referring sites"
            rows={sites.map((site) => ({ key: site.name, ...site }))}
          />
        </div>
      )}
    </>
  )
}

type Row = { key: string; name: ReactNode; views: number }

function Ranking({ title, rows }: { title: string; rows: Row[] }) {
  const most = rows[0]?.views ?? 1
  return (
    <table className="admin-table" aria-label={title}>
      <thead>
        <tr>
          <th scope="col">{title}</th>
          <th scope="col" className="number">
            Views
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ key, name, views }) => (
          <tr key={key}>
            <th scope="row">
              <bdi>{name}</bdi>
              <span className="audience-share" style={{ width: `${(100 * views) / most}%` }} />
            </th>
            <td className="number">{views.toLocaleString('en')}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}
