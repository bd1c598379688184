import { useId } from 'react'
import type { OpenSettings, SettingsVersion } from '#app/editing/settings/types.ts'
import { useSite } from '../../shell/site.ts'
import { Form } from '../shell/form.tsx'
import { useAction } from '../shell/use-action.tsx'

type Props = {
  settings: OpenSettings
  save: (text: string) => Promise<string>
  settle: () => Promise<void>
}

/** `site.yml` as text, with the texts that it had before. */
export function SettingsText({ settings: { text, versions }, save, settle }: Props) {
  const id = useId()
  const { run, outcome } = useAction()
  const time = new Intl.DateTimeFormat('en', {
    dateStyle: 'medium',
    timeStyle: 'short',
    timeZone: useSite().timezone,
  })
  const restore = (version: SettingsVersion) =>
    run(async () => {
      const said = await save(version.text)
      if (version.isConflict) await settle()
      return said
    })

  return (
    <div className="admin-stack">
      <Form action="Save the text" onSubmit={(field) => save(field('text'))}>
        <div className="admin-field">
          <label htmlFor={id}>site.yml</label>
          <textarea
            id={id}
            key={text}
            name="text"
            defaultValue={text}
            rows={12}
            spellCheck={false}
          />
        </div>
      </Form>
      {outcome}
      {versions.map((version) => (
        <details key={version.id} open={version.isConflict}>
          <summary suppressHydrationWarning>
            {version.isConflict
              ? 'The file in your folder has changed, and the site does not use it'
              : `From the ${version.isFromFolder ? 'folder' : 'browser'}, until ${time.format(Date.parse(version.savedAt))}`}
          </summary>
          <pre>{version.text}</pre>
          <div className="admin-row">
            <button type="button" className="admin-button" onClick={() => restore(version)}>
              Use this text
            </button>
            {version.isConflict && (
              <button type="button" className="admin-button quiet" onClick={() => run(settle)}>
                Keep the site's
              </button>
            )}
          </div>
        </details>
      ))}
    </div>
  )
}
