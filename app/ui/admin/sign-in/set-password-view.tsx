import { PASSWORD_LENGTH } from '#app/content/password.ts'
import { Field, Form } from '../shell/form.tsx'
import { Doorway } from './doorway.tsx'

type Props = { holder: { email: string } | null; setPassword: (password: string) => Promise<void> }

export function SetPasswordView({ holder, setPassword }: Props) {
  if (!holder) {
    return (
      <Doorway title="This link no longer works">
        <p className="admin-hint">
          It has been used, or has expired. An admin can give you a new one, and so can{' '}
          <code>folio user reset</code>.
        </p>
        <a className="admin-button" href="/admin/sign-in">
          Sign in
        </a>
      </Doorway>
    )
  }
  return (
    <Doorway title="Choose a password">
      <Form
        action="Set password"
        onSubmit={(field) => setPassword(field('password')).then(() => location.replace('/admin'))}
      >
        <Field label="Email" type="email" autoComplete="username" value={holder.email} readOnly />
        <NewPassword label="Password" />
      </Form>
    </Doorway>
  )
}

export const NewPassword = ({ label }: { label: string }) => (
  <Field
    label={label}
    hint={`At least ${PASSWORD_LENGTH.least} characters. A few unrelated words do well.`}
    name="password"
    type="password"
    autoComplete="new-password"
    required
  />
)
