import { useHydrated, useRouter } from '@tanstack/react-router'
import { type ReactNode, useState } from 'react'
import type { OpenSettings, SettingFields } from '#app/editing/settings/types.ts'
import { Form } from '../shell/form.tsx'
import { PageHeader } from '../shell/page-header.tsx'
import { Choice, PictureField, TextField } from './fields.tsx'
import sheet from './settings.css?url'
import { SettingsText } from './settings-text.tsx'

type Change = { text?: string; fields?: Partial<SettingFields> }

type Props = {
  settings: OpenSettings
  save: (change: Change & { basedOn: string }) => Promise<string[]>
  settle: () => Promise<void>
}

export function SettingsView({ settings, save, settle }: Props) {
  const router = useRouter()
  const isHydrated = useHydrated()
  const [isTakenOver, setTakenOver] = useState(false)
  const isLocked = settings.isInFolder && !isTakenOver
  const { fields } = settings

  async function publish(change: Change): Promise<string> {
    const notes = await save({ ...change, basedOn: settings.digest })
    await router.invalidate()
    return ['Saved.', ...notes].join(' ')
  }

  /** Only what was changed is written, so that `site.yml` stays as short as its author left it. */
  const saveFields = (_: unknown, form: HTMLFormElement) => {
    const changed = [...new FormData(form)]
      .map(
        ([key, value]) =>
          [key, key === 'comments' ? value === 'true' : String(value).trim()] as const,
      )
      .filter(([key, value]) => fields[key as keyof SettingFields] !== value)
    return changed.length > 0
      ? publish({ fields: Object.fromEntries(changed) })
      : Promise.resolve('Nothing was changed.')
  }
  const field = (name: keyof SettingFields) => ({ name, defaultValue: String(fields[name]) })

  return (
    <>
      <link rel="stylesheet" href={sheet} precedence="admin" />
      <PageHeader title="Settings" />
      {isLocked && (
        <div className="admin-notice settings-lock">
          <p>
            These settings come from <code>site.yml</code> in your folder. Once you save them here,
            a seed leaves them alone until the file says the same.
          </p>
          <button
            type="button"
            className="admin-button"
            disabled={!isHydrated}
            onClick={() => setTakenOver(true)}
          >
            Edit here
          </button>
        </div>
      )}
      <fieldset className="settings" disabled={isLocked}>
        <Section
          title="The site"
          about="What it is called, and the language and zone of its labels and dates."
        >
          <Form action="Save the site" onSubmit={saveFields}>
            <TextField label="Title" dir="auto" {...field('title')} />
            <TextField label="Description" dir="auto" {...field('description')} />
            <TextField
              label="Author"
              hint="For posts that name none."
              dir="auto"
              {...field('author')}
            />
            <TextField label="Language" hint="A code such as en or pt-BR." {...field('language')} />
            <TextField
              label="Time zone"
              hint="A name such as Europe/Paris."
              {...field('timezone')}
            />
          </Form>
        </Section>
        <Section
          title="The look"
          about="Any accent is kept readable, in the light theme and the dark."
        >
          <Form action="Save the look" onSubmit={saveFields}>
            <TextField label="Accent" hint="A hex colour such as #1a6b54." {...field('accent')} />
            <Choice
              label="Typeface"
              options={{ serif: 'Serif', sans: 'Sans-serif' }}
              {...field('font')}
            />
            <PictureField label="Logo" {...field('logo')} />
            <PictureField label="Icon" {...field('icon')} />
          </Form>
        </Section>
        <Section title="Readers" about="Both are kept in your own database, with no third party.">
          <Form action="Save for readers" onSubmit={saveFields}>
            <Choice
              label="Comments"
              options={{ false: 'Off', true: 'On' }}
              {...field('comments')}
            />
            <Choice
              label="View counts"
              options={{
                private: 'Shown to authors',
                public: 'Shown to everyone',
                off: 'Not counted',
              }}
              {...field('views')}
            />
          </Form>
        </Section>
        <Section
          title="Everything else"
          about="The menu, links, labels and page size are in the text itself."
        >
          <SettingsText
            settings={settings}
            save={(text) => publish({ text })}
            settle={() => settle().then(() => router.invalidate())}
          />
        </Section>
      </fieldset>
      <Section
        title="Export"
        about="Posts, pages, drafts, pictures and settings, as a folder that the seed reads."
      >
        <div className="admin-stack">
          <a className="admin-button" href="/admin/export" data-native>
            Download the archive
          </a>
        </div>
      </Section>
    </>
  )
}

function Section({
  title,
  about,
  children,
}: {
  title: string
  about: string
  children: ReactNode
}) {
  return (
    <section className="admin-section">
      <div>
        <h2>{title}</h2>
        <p>{about}</p>
      </div>
      {children}
    </section>
  )
}
