import { Field, Form } from '../shell/form.tsx'
import { useAction } from '../shell/use-action.tsx'
import { signIn, signInWithPasskey } from './auth-client.ts'

type Props = { email?: string; onSignedIn: () => void }

/** Signs in without leaving the page. */
export function SignInForm({ email, onSignedIn }: Props) {
  const { run, outcome } = useAction()
  return (
    <div className="admin-sign-in">
      <Form
        action="Sign in"
        onSubmit={(field) => signIn(field('email'), field('password')).then(onSignedIn)}
      >
        <Field
          label="Email"
          name="email"
          type="email"
          autoComplete="username"
          defaultValue={email}
          required
        />
        <Field
          label="Password"
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
      </Form>
      <button
        type="button"
        className="admin-button"
        onClick={() => run(() => signInWithPasskey().then(onSignedIn))}
      >
        Use a passkey
      </button>
      {outcome}
    </div>
  )
}
