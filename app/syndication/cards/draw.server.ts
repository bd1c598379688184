import type { Node } from '@takumi-rs/core'
import { directionOf } from '#app/content/languages/direction.ts'
import type { Site } from '#app/content/stored-shapes.ts'
import { canDraw, familiesFor, renderer } from './fonts.server.ts'

export type Card = {
  title: string
  siteName: string
  host: string
  language: string
  font: Site['font']
  /** Dark enough for white letters to be read on it. */
  colour: string
}

const size = { width: 1200, height: 630 }
const LONGEST_TEXT = 200
const emoji = /\p{RGI_Emoji}|[\p{Extended_Pictographic}--[©®™]]|\p{Variation_Selector}/gv

/** A PNG. A text with a letter that no font has is left out, and the next takes its place. */
export async function drawCard(card: Card): Promise<Buffer<ArrayBuffer>> {
  // The serif has neither of these alphabets, and one title should not mix two faces.
  const font = /[\p{sc=Cyrillic}\p{sc=Greek}]{2}/u.test(card.title) ? 'sans' : card.font
  const fontFamilies = familiesFor(font, card.language)
  const texts: string[] = []
  for (const typed of [card.title, card.siteName, card.host]) {
    const text = [...typed.normalize().replace(emoji, '').trim()].slice(0, LONGEST_TEXT).join('')
    // The ellipsis is for a text that is cut.
    if (text && (await canDraw(`${text}…`, fontFamilies))) texts.push(text)
  }
  const options = { ...size, format: 'png', fontFamilies, lang: card.language } as const
  return renderer.render(layOut({ ...card, font }, [...new Set(texts)]), options)
}

const words = new Intl.Segmenter('ja', { granularity: 'word' })

/** Chinese and Japanese have no spaces, so this marks where a line may end: not within a word. */
const inPhrases = (text: string): string =>
  Array.from(words.segment(text), ({ segment }) =>
    /^[\p{sc=Han}\p{sc=Katakana}]/u.test(segment) ? `\u200b${segment}` : segment,
  ).join('')

function layOut({ colour, language, font }: Card, [headline = '', ...foot]: string[]): Node {
  const isRtl = directionOf(language) === 'rtl' && /\p{sc=Arabic}/u.test(headline)
  const direction = isRtl ? 'rtl' : 'ltr'
  // Tall, dense and joined letters want more room, and no tracking.
  const isDense = /[\p{sc=Arabic}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(
    headline,
  )
  const length = Bun.stringWidth(headline)
  const fontSize = length <= 24 ? 108 : length <= 48 ? 86 : length <= 80 ? 70 : 56
  const cut = { textOverflow: 'ellipsis', overflowWrap: 'anywhere' } as const

  const title: Node = {
    type: 'text',
    text: inPhrases(headline),
    style: {
      ...cut,
      fontSize: isDense ? fontSize * 0.9 : fontSize,
      fontWeight: font === 'serif' && !isDense ? 560 : 700,
      lineHeight: isDense ? 1.4 : 1.12,
      letterSpacing: isDense ? 0 : -0.02 * fontSize,
      lineClamp: fontSize > 70 ? 3 : 4,
      textWrap: 'balance',
      wordBreak: 'keep-all',
    },
  }
  const small = foot.map(
    (text, index): Node => ({
      type: 'text',
      text,
      style: {
        ...cut,
        lineClamp: 1,
        ...(index === 0 ? { fontWeight: 600 } : { fontSize: 28, opacity: 0.8 }),
      },
    }),
  )
  return {
    type: 'container',
    style: {
      ...size,
      direction,
      display: 'flex',
      flexDirection: 'column',
      padding: '56px 88px 60px',
      color: '#fff',
      backgroundColor: colour,
      backgroundImage: `linear-gradient(${isRtl ? 205 : 155}deg, transparent 20%, #00000066)`,
    },
    children: [
      {
        type: 'container',
        style: { display: 'flex', flexDirection: 'column', justifyContent: 'center', flexGrow: 1 },
        children: [title],
      },
      {
        type: 'container',
        style: {
          display: 'flex',
          alignItems: 'center',
          justifyContent: 'space-between',
          gap: 48,
          paddingTop: 30,
          borderTop: '2px solid #ffffff59',
          fontSize: 38,
        },
        children: small,
      },
    ],
  }
}
