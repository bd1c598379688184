import { getRequestHeader } from '@tanstack/react-start/server'
import { CLIENT_HEADER } from '#app/content/host-headers.ts'

/** The IP address behind a private request. `bun dev` has no host to name it, and one reader. */
export const readerAddress = (): string => getRequestHeader(CLIENT_HEADER) ?? '127.0.0.1'
