import { createAuth } from '#app/accounts/auth.ts'
import { newLink } from '#app/accounts/links.ts'
import { PASSWORD } from '#tests/support/accounts.ts'

async function token({ site, owner }) {
  const link = await newLink(site.db.prisma, await createAuth(site.db.prisma, site.url), owner.id)
  return new URL(link).searchParams.get('token')
}

async function passkey({ site, owner }) {
  const id = crypto.randomUUID()
  const key = { publicKey: '', counter: 0, deviceType: 'singleDevice', backedUp: false }
  await site.db.prisma.passkey.create({ data: { id, credentialID: id, userId: owner.id, ...key } })
  return { id }
}

const theOwner = ({ owner }) => ({ email: owner.email })

export const rows = {
  'GET /admin/sign-in': { needs: 'nothing' },
  'GET /admin/set-password': {
    needs: 'nothing',
    path: async (scene) => `/admin/set-password?token=${await token(scene)}`,
  },
  'GET /admin/auth/$': {
    needs: 'account',
    path: () => '/admin/auth/passkey/generate-register-options',
  },
  'POST /admin/auth/$': {
    needs: 'nothing',
    path: () => '/admin/auth/sign-out',
    init: () => ({ body: '{}', headers: { 'content-type': 'application/json' } }),
  },
  getAccount: { needs: 'nothing' },
  getLinkHolder: { needs: 'nothing', data: async (scene) => ({ token: await token(scene) }) },
  setPassword: {
    needs: 'nothing',
    data: async (scene) => ({ token: await token(scene), password: PASSWORD }),
  },

  'GET /admin': { needs: 'posts' },
  'GET /admin/account': { needs: 'account' },
  getOwnPasskeys: { needs: 'account' },
  removePasskey: { needs: 'account', owned: true, data: passkey },
  changeName: { needs: 'account', data: () => ({ name: 'Renamed' }) },
  changePassword: {
    needs: 'account',
    data: () => ({ currentPassword: PASSWORD, newPassword: PASSWORD }),
  },

  'GET /admin/people': { needs: 'people' },
  getPeople: { needs: 'people' },
  invitePerson: {
    needs: 'people',
    data: ({ owner }) => ({ email: `new-${owner.email}`, role: 'admin' }),
  },
  renewLink: { needs: 'people', data: theOwner },
  changeRole: { needs: 'people', data: ({ owner }) => ({ email: owner.email, role: 'admin' }) },
  removePerson: { needs: 'people', data: theOwner },
}
