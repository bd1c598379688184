import { PrismaPg } from '@prisma/adapter-pg'
import type { PoolConfig } from 'pg'
import type { Care } from './careful-client.ts'
import { PrismaClient } from './generated/client.ts'
import { poolConfig } from './pool-config.ts'

export type Client = PrismaClient

export const createClient = (url: string, pool: PoolConfig & Care = {}): Client =>
  new PrismaClient({ adapter: new PrismaPg({ ...poolConfig(url), ...pool }) })
