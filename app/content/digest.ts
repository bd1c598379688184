/** A short name for some content, which changes whenever the content does. */
export function digest(content: string | Uint8Array): string {
  return Bun.CryptoHasher.hash('sha256', content, 'hex').slice(0, 24)
}
