// Posts and queries pass through the same folding before PostgreSQL stems them. It is done here
// because PostgreSQL's idea of a letter, and of lower case, depends on the database's locale.

const unspaced = String.raw`\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}`
const unspacedRuns = new RegExp(`[${unspaced}]+`, 'gu')
const unspacedStart = new RegExp(`^[${unspaced}]`, 'u')
const accents = /[\u0300-\u036f]|[\u064b-\u0652]|[\u05b0-\u05bc]/g
const plainLetters: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
}

/** Whether a folded word is in a script that puts no spaces between its words. */
export const isUnspaced = (word: string): boolean => unspacedStart.test(word)

/**
 * Lower-case words without accents, one space between them. Chinese and Japanese become
 * overlapping pairs, so that any word in them is a phrase of pairs.
 *
 * @example searchWords('Café 中文字') // 'cafe 中 中文 文字 字'
 */
export function searchWords(text: string): string {
  const isAscii = Buffer.byteLength(text) === text.length
  const words = (isAscii ? text.toLowerCase() : withoutAccents(text))
    .replace(/\b([cf])(\+\+|#)/g, (_, letter, sign) => letter + (sign === '#' ? 'sharp' : 'pp'))
    .replace(isAscii ? /[^a-z0-9]+/g : /[^\p{L}\p{N}\p{M}]+/gu, ' ')
  return (isAscii ? words : words.replace(unspacedRuns, pairs).replace(/ {2,}/g, ' ')).trim()
}

function withoutAccents(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(accents, '')
    .normalize('NFC')
    .replace(/[ßæœøłđıς]/g, (letter) => plainLetters[letter] ?? letter)
}

function pairs(run: string): string {
  return ` ${Array.from(run, (character) => `${character} ${character}`).join('')} `
}
