import { Doorway } from './doorway.tsx'
import { SignInForm } from './sign-in-form.tsx'

export function SignInView({ next }: { next: string }) {
  return (
    <Doorway title="Sign in">
      <SignInForm onSignedIn={() => location.replace(next)} />
      <p className="admin-hint">
        Locked out? An admin can give you a new link, and so can <code>folio user reset</code>.
      </p>
    </Doorway>
  )
}
