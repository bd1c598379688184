import { createFileRoute } from '@tanstack/react-router'
import { getSettings, saveSettings, settleSettings } from '#app/editing/settings/functions.ts'
import { SettingsView } from '#app/ui/admin/settings/settings-view.tsx'
import { AdminFault } from '#app/ui/admin/shell/admin-fault.tsx'

export const Route = createFileRoute('/admin/settings')({
  loader: () => getSettings(),
  staleTime: 0,
  component: () => (
    <SettingsView
      settings={Route.useLoaderData()}
      save={(data) => saveSettings({ data })}
      settle={() => settleSettings()}
    />
  ),
  errorComponent: AdminFault,
})
