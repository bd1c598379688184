// Notion names its properties and writes its dates in the workspace's language.

import { parseDate } from './dates.ts'

const anyOf = (words: string) => new RegExp(`^\\P{L}*(?:${words})\\P{L}*$`, 'iu')

const names = Object.entries({
  Status: anyOf(
    'state|stage|statut|état|estado|situação|stato|zustand|tila|durum|trạng thái|статус|ステータス|状態|公開状況|상태|진행 ?상[태황]|状态|狀態|สถานะ|الحالة|סטטוס',
  ),
  Published: anyOf(
    'veröffentlicht|öffentlich|publiée?|publicad[oa]|público|pubblicato|gepubliceerd|опубликовано|公開|공개|게시|발행|公开|发布|發布',
  ),
  Draft: anyOf(
    'entwurf|privat|brouillon|privée?|borrador|rascunho|privado|bozza|черновик|下書き|非公開|초안|비공개|草稿',
  ),
  Date: anyOf('datum|fecha|data|dato|дата|日付|公開日|날짜|작성일|日期|发布日期'),
  Created: anyOf(
    'created time|erstellt(?: am)?|erstellungszeit|date de création|créé(?: le)?|(?:fecha|hora) de creación|creado|criado(?: em)?|hora de criação|aanmaaktijd|gemaakt|skapad|oprettet|opprettet|作成日時?|생성 ?일시?|创建时间|建立時間',
  ),
  Updated: anyOf(
    'last edited(?: time)?|zuletzt bearbeitet|dernière modification|última edición|última edição|最終更新日時|최종 편집 일시|上次编辑时间|上次編輯時間',
  ),
  Tags: anyOf('étiquettes|etiquetas|schlagwörter|taggar|теги|タグ|태그|标签|標籤'),
  'Author name': anyOf('created by'),
})

export const publicStatus = anyOf(
  'publish(?:ed)?|public|posted|live|done|completed?|finished|veröffentlicht|öffentlich|erledigt|fertig|publiée?|terminée?|publicad[oa]|listo|hecho|completado|concluíd[oa]|feito|pubblicato|gepubliceerd|gereed|klaar|publicerad|klar|færdig|ferdig|valmis|опубликовано|готово|公開(?:済み?|中)?|完了|공개|(?:게시|발행)(?:됨| ?완료)?|완료|已?(?:发布|發布|發佈|完成)',
)

/** The words for a page that is not public, of which a report need say nothing. */
export const heldStatus = anyOf(
  'draft|private|hidden|skip|unpublished|not started|in progress|entwurf|brouillon|borrador|rascunho|bozza|черновик|下書き|非公開|초안|비공개|草稿',
)

const yes = anyOf('yes|true|ja|oui|sí|sim|sì|да|はい|예|是')
const no = anyOf('no|false|nein|non|não|nee|нет|いいえ|아니[요오]|否')

/** A property's line as an English workspace would have written it. */
export function inEnglish(line: string): string {
  const [, key = '', typed = ''] = /^([^:]+): (.*)/.exec(line) ?? []
  const value = typed
    .replace(/^@(?=.*\d)| → .*/g, '')
    .replace(/\((GMT[+-][\d:]+|UTC)\)$/, '$1')
    .replace(/(?:오전|午前|上午) ?(\d+:\d+)/, '$1 am')
    .replace(/(?:오후|午後|下午|晚上) ?(\d+:\d+)/, '$1 pm')
  const isDate = /\d{4}/.test(value) && 'instant' in parseDate(value, 'UTC')
  const name = names.find(([, spellings]) => spellings.test(key))?.[0]
  if (!name) return isDate ? `${key}: ${value}` : line
  // A word such as "Data" may name something else.
  if (/^(?:Date|Created|Updated)$/.test(name)) return isDate ? `${name}: ${value}` : line
  if (name === 'Draft') return `Draft: ${no.test(value) ? 'No' : 'Yes'}`
  if (name !== 'Published') return `${name}: ${typed}`
  if (isDate) return `Published: ${value}`
  return `Published: ${yes.test(value) || publicStatus.test(value) ? 'Yes' : 'No'}`
}
