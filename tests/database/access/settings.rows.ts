import { digest } from '#app/content/digest.ts'
import { settingsText } from '#app/rendering/site/settings-text.ts'

export const rows = {
  'GET /admin/settings': { needs: 'settings' },
  getSettings: { needs: 'settings' },
  saveSettings: {
    needs: 'settings',
    data: async ({ site }) => ({
      basedOn: digest(settingsText(await site.db.prisma.site.findFirst())),
      fields: { description: 'Changed', comments: true },
    }),
  },
  settleSettings: { needs: 'settings' },
  'GET /admin/export': { needs: 'export' },
}
