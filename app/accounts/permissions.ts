// Who may do what. The server enforces this table, and the admin shows only what it allows.

export const roles = ['author', 'editor', 'admin'] as const

export type Role = (typeof roles)[number]

export type Account = { id: string; email: string; name: string; role: Role }

/** `own` reaches the posts that the account wrote, with their comments and counts. */
type Reach = 'none' | 'own' | 'all'

export const permissions = {
  posts: { author: 'own', editor: 'all', admin: 'all' },
  comments: { author: 'own', editor: 'all', admin: 'all' },
  views: { author: 'own', editor: 'all', admin: 'all' },
  pages: { author: 'none', editor: 'all', admin: 'all' },
  people: { author: 'none', editor: 'none', admin: 'all' },
  settings: { author: 'none', editor: 'none', admin: 'all' },
  export: { author: 'none', editor: 'none', admin: 'all' },
} as const satisfies Record<string, Record<Role, Reach>>

export type Area = keyof typeof permissions

type Holder = Pick<Account, 'id' | 'role'>

export const reachOf = ({ role }: Holder, area: Area): Reach => permissions[area][role]

/** Whether the account may do anything at all in an area. */
export const may = (account: Holder, area: Area): boolean => reachOf(account, area) !== 'none'

/** Whether it may do so for one post. A folder's post has no owner. */
export function mayReach(account: Holder, area: Area, post: { ownerId: string | null }): boolean {
  const reach = reachOf(account, area)
  return reach === 'all' || (reach === 'own' && post.ownerId === account.id)
}

/** Only its message survives an error's way to the browser, so this one is told by it. */
export const SIGNED_OUT = 'You are signed out. Sign in to go on.'

export const isSignedOut = (error: unknown): boolean =>
  error instanceof Error && error.message === SIGNED_OUT
