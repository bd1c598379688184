import { useRouter } from '@tanstack/react-router'
import { useState } from 'react'
import type { HandedLink } from '#app/accounts/people.server.ts'
import { type Role, roles } from '#app/accounts/permissions.ts'
import type { Person } from '#app/accounts/roster.ts'
import { useAccount } from '../shell/account.ts'
import { Initial } from '../shell/admin-layout.tsx'
import { Field, Form } from '../shell/form.tsx'
import { PageHeader } from '../shell/page-header.tsx'
import { useAction } from '../shell/use-action.tsx'

type Actions = {
  invite: (newcomer: { email: string; name: string; role: Role }) => Promise<HandedLink>
  renewLink: (email: string) => Promise<HandedLink>
  changeRole: (email: string, role: Role) => Promise<void>
  remove: (email: string) => Promise<void>
}

const roleNames: Record<Role, string> = { author: 'Author', editor: 'Editor', admin: 'Admin' }

const roleOptions = roles.map((role) => (
  <option key={role} value={role}>
    {roleNames[role]}
  </option>
))

export function PeopleView({ people, ...actions }: { people: Person[] } & Actions) {
  const router = useRouter()
  const [link, setLink] = useState<HandedLink | null>(null)
  return (
    <>
      <PageHeader title="People" />
      <ul className="admin-list">
        {people.map((person) => (
          <PersonRow key={person.id} person={person} {...actions} />
        ))}
      </ul>
      <section className="admin-section">
        <div>
          <h2>Invite someone</h2>
          <p>
            An author writes and publishes their own posts. An editor looks after all posts and
            pages. An admin also manages people and settings.
          </p>
        </div>
        <div className="admin-stack">
          <Form
            action="Invite"
            onSubmit={async (field, form) => {
              const role = field('role') as Role
              const newcomer = { email: field('email'), name: field('name'), role }
              const handed = await actions.invite(newcomer)
              form.reset()
              // First, since the router then restores the scroll position.
              await router.invalidate()
              setLink(handed)
            }}
          >
            <Field label="Email" name="email" type="email" autoComplete="off" required />
            <Field label="Name" name="name" autoComplete="off" dir="auto" />
            <div className="admin-field">
              <label htmlFor="role">Role</label>
              <select id="role" name="role">
                {roleOptions}
              </select>
            </div>
          </Form>
          {link && people.some(({ email }) => email === link.email) && (
            <LinkToSend key={link.url} {...link} />
          )}
        </div>
      </section>
    </>
  )
}

function PersonRow({ person, renewLink, changeRole, remove }: { person: Person } & Actions) {
  const { id, name, email, role, hasPassword } = person
  const router = useRouter()
  const isYou = useAccount().id === id
  const { run, outcome } = useAction()
  const [link, setLink] = useState<HandedLink | null>(null)
  const change = (work: () => Promise<void>) => run(() => work().then(() => router.invalidate()))
  return (
    <li className="admin-person">
      <Initial name={name} />
      <div>
        <bdi>{name}</bdi> {isYou && <span className="admin-badge">You</span>}{' '}
        {!hasPassword && <span className="admin-badge accent">Invited</span>}
        <p className="admin-hint">{email}</p>
      </div>
      <div className="admin-row">
        <select
          className="admin-input"
          aria-label={`Role of ${name}`}
          value={role}
          onChange={({ target }) => change(() => changeRole(email, target.value as Role))}
        >
          {roleOptions}
        </select>
        <button
          type="button"
          className="admin-button quiet"
          aria-label={`New link for ${name}`}
          onClick={() => run(() => renewLink(email).then(setLink))}
        >
          New link
        </button>
        <button
          type="button"
          className="admin-button quiet danger"
          aria-label={`Remove ${name}`}
          onClick={() =>
            confirm(`Remove ${email}? Their posts stay.`) && change(() => remove(email))
          }
        >
          Remove
        </button>
      </div>
      {outcome}
      {link && <LinkToSend key={link.url} {...link} />}
    </li>
  )
}

/** On a phone the link would appear below the screen. */
const reveal = (notice: HTMLElement | null) => void notice?.scrollIntoView({ block: 'nearest' })

function LinkToSend({ email, url, days }: HandedLink) {
  const [isCopied, setCopied] = useState(false)
  return (
    <div className="admin-notice admin-stack" role="status" ref={reveal}>
      <p>
        Send this link to {email}. It sets their password, and works once within {days} days.
      </p>
      <p>
        <code>{url}</code>
      </p>
      <button
        type="button"
        className="admin-button"
        onClick={() => navigator.clipboard?.writeText(url).then(() => setCopied(true))}
      >
        {isCopied ? 'Copied' : 'Copy link'}
      </button>
    </div>
  )
}
