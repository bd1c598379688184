import { useHydrated } from '@tanstack/react-router'
import { type ComponentProps, type ReactNode, useId } from 'react'
import { useAction } from './use-action.tsx'

type FormProps = {
  /** The button's name. */
  action: string
  /** May return a sentence to show. A fault is shown too, and what was typed stays. */
  onSubmit: (fieldValue: (name: string) => string, form: HTMLFormElement) => Promise<unknown>
  children: ReactNode
}

export function Form({ action, onSubmit, children }: FormProps) {
  const { run, isBusy, outcome } = useAction()
  return (
    <form
      className="admin-form"
      method="post"
      onSubmit={(event) => {
        event.preventDefault()
        const form = event.currentTarget
        const data = new FormData(form)
        run(() => onSubmit((name) => String(data.get(name) ?? ''), form))
      }}
    >
      {children}
      {outcome}
      <button
        type="submit"
        className="admin-button primary"
        disabled={!useHydrated()}
        aria-busy={isBusy}
      >
        {action}
      </button>
    </form>
  )
}

export function Field({
  label,
  hint,
  ...input
}: { label: string; hint?: string } & ComponentProps<'input'>) {
  const id = useId()
  return (
    <div className="admin-field">
      <label htmlFor={id}>{label}</label>
      <input id={id} aria-describedby={hint && `${id}hint`} {...input} />
      {hint && <small id={`${id}hint`}>{hint}</small>}
    </div>
  )
}
