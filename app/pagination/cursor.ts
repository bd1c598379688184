import type { SortKey, SortValue } from './source.js'

const CHECKSUM_BYTES = 4

/**
 * Writes a key as base64url: its values in JSON, then a checksum of them and of the order's name.
 * The checksum catches accidents. It is no signature, so sources still check what they are given.
 */
export function encodeCursor(key: SortKey, order = ''): string {
  const json = JSON.stringify(key.map(tag))
  const bytes = [...utf8(json), ...checksum(order + json)]
  const base64 = btoa(bytes.map((byte) => String.fromCharCode(byte)).join(''))
  return base64.replace(/\+/g, '-').replace(/\//g, '_').replace(/=/g, '')
}

/** Gives `null` for any text that `encodeCursor` would not have written for this order. */
export function decodeCursor(cursor: string, order = ''): SortKey | null {
  try {
    const binary = atob(cursor.replace(/-/g, '+').replace(/_/g, '/'))
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0))
    const key = JSON.parse(new TextDecoder().decode(bytes.slice(0, -CHECKSUM_BYTES))).map(untag)
    return encodeCursor(key, order) === cursor ? key : null
  } catch {
    return null
  }
}

function tag(value: SortValue): string | number | boolean | null {
  if (typeof value === 'string') return `s${value}`
  if (typeof value === 'bigint') return `b${value}`
  if (value instanceof Date) return `d${value.getTime().toString(36)}`
  return typeof value === 'number' && !Number.isFinite(value) ? `n${value}` : value
}

function untag(value: unknown): SortValue {
  if (value === null) return null
  if (typeof value === 'number' || typeof value === 'boolean') return value
  if (typeof value !== 'string') throw new TypeError('Not a sort value')
  const text = value.slice(1)
  if (value[0] === 'b') return BigInt(text)
  if (value[0] === 'n') return Number(text)
  // An impossible date throws on its way through `toISOString`.
  return value[0] === 'd' ? new Date(new Date(Number.parseInt(text, 36)).toISOString()) : text
}

/** FNV-1a, 32 bits. */
export function checksum(text: string): number[] {
  const hash = utf8(text).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5)
  return [24, 16, 8, 0].map((shift) => (hash >>> shift) & 0xff)
}

function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text)
}
