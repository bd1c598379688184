import { useRouter } from '@tanstack/react-router'
import type { OwnPasskey } from '#app/accounts/own.server.ts'
import { useSite } from '../../shell/site.ts'
import { useAccount } from '../shell/account.ts'
import { Field, Form } from '../shell/form.tsx'
import { PageHeader } from '../shell/page-header.tsx'
import { useAction } from '../shell/use-action.tsx'
import { addPasskey, signOut } from '../sign-in/auth-client.ts'
import { NewPassword } from '../sign-in/set-password-view.tsx'

type Props = {
  passkeys: OwnPasskey[]
  changeName: (name: string) => Promise<void>
  changePassword: (passwords: { currentPassword: string; newPassword: string }) => Promise<void>
  removePasskey: (id: string) => Promise<void>
}

export function AccountView({ changeName, changePassword, ...passkeys }: Props) {
  const { name, email, role } = useAccount()
  const router = useRouter()
  const { run, outcome } = useAction()
  const leave = () => signOut().then(() => location.assign('/admin/sign-in'))
  return (
    <>
      <PageHeader title="Your account">
        <button type="button" className="admin-button" onClick={() => run(leave)}>
          Sign out
        </button>
      </PageHeader>
      {outcome}
      <section className="admin-section">
        <div>
          <h2>Profile</h2>
          <p>
            You are signed in as {email}, an {role}.
          </p>
        </div>
        <Form
          action="Save name"
          onSubmit={async (field) => {
            await changeName(field('name'))
            await router.invalidate()
            return 'Your name is saved.'
          }}
        >
          <Field label="Name" name="name" defaultValue={name} dir="auto" required />
        </Form>
      </section>
      <section className="admin-section">
        <div>
          <h2>Password</h2>
          <p>Changing it signs you out of every other browser.</p>
        </div>
        <Form
          action="Change password"
          onSubmit={async (field, form) => {
            await changePassword({
              currentPassword: field('current'),
              newPassword: field('password'),
            })
            form.reset()
            return 'Your password is changed.'
          }}
        >
          <input type="email" autoComplete="username" value={email} readOnly hidden />
          <Field
            label="Current password"
            name="current"
            type="password"
            autoComplete="current-password"
            required
          />
          <NewPassword label="New password" />
        </Form>
      </section>
      <Passkeys {...passkeys} />
    </>
  )
}

function Passkeys({ passkeys, removePasskey }: Pick<Props, 'passkeys' | 'removePasskey'>) {
  const { email } = useAccount()
  const router = useRouter()
  const { run, outcome } = useAction()
  const change = (work: () => Promise<void>) => run(() => work().then(() => router.invalidate()))
  const time = new Intl.DateTimeFormat('en', { dateStyle: 'long', timeZone: useSite().timezone })
  return (
    <section className="admin-section">
      <div>
        <h2>Passkeys</h2>
        <p>Sign in with your fingerprint, your face or a security key.</p>
      </div>
      <div className="admin-stack">
        {passkeys.length > 0 && (
          <ul className="admin-list">
            {passkeys.map(({ id, createdAt }) => (
              <li key={id}>
                <span>Passkey{createdAt && `, added ${time.format(createdAt)}`}</span>
                <button
                  type="button"
                  className="admin-button quiet danger"
                  onClick={() => change(() => removePasskey(id))}
                >
                  Remove
                </button>
              </li>
            ))}
          </ul>
        )}
        {outcome}
        <button
          type="button"
          className="admin-button"
          onClick={() => change(() => addPasskey(email))}
        >
          Add a passkey
        </button>
      </div>
    </section>
  )
}
