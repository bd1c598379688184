import { afterAll, setDefaultTimeout } from 'bun:test'
import { generateClient } from '#app/database/generate-client.ts'
import { leaveTestServer } from './cluster.ts'

setDefaultTimeout(120_000)
await generateClient()

// `bun test` emits no `exit` event, on which a lease would end by itself.
afterAll(leaveTestServer, 120_000)
