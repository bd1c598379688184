export interface Field {
  name: string
  column: string
  /** As the schema writes it: `Int`, `DateTime`, or the name of an enum or a model. */
  type: string
  optional: boolean
  list: boolean
  /** `Uuid` for `@db.Uuid`. */
  native: string | undefined
  /** Whether the database keeps microseconds here, which Prisma can neither read nor send. */
  fine: boolean
  enum: Enum | undefined
  relation: Model | undefined
}

interface Stored {
  name: string
  dbName: string
  dbSchema: string | undefined
}

export interface Enum extends Stored {
  /** Each value's label in the database. */
  labels: Map<string, string>
}

export interface Model extends Stored {
  fields: Map<string, Field>
  /** The sets of fields that tell any two rows apart, the best first. A view may have none. */
  keys: Field[][]
}

const STRING_OR_COMMENT = /("(?:\\.|[^"\\\n])*")|\/\/.*|\/\*[\s\S]*?\*\//g
const BLOCK = /^\s*(model|view|enum)\s+([^\s{]+)\s*\{([^}]*)\}/gm

/**
 * Reads the models from a schema's text, since the data model that Prisma 7 keeps at run time has
 * no keys, nullability or native types. The text has passed `prisma generate`, so it is valid.
 */
export function readSchema(source: string, provider: string): Map<string, Model> {
  const strings: string[] = []
  const text = source.replace(STRING_OR_COMMENT, (_, quoted?: string) =>
    quoted ? `"${strings.push(quoted) - 1}"` : '',
  )
  const argument = (attribute: string, line: string): string | undefined => {
    const index = new RegExp(`${attribute}\\s*\\([^"]*"(\\d+)"`).exec(line)?.[1]
    return index && JSON.parse(strings[Number(index)] as string)
  }

  const enums = new Map<string, Enum>()
  const models = new Map<string, Model>()
  const bodies = new Map<Model, string[]>()
  for (const [, kind, name = '', body = ''] of flattenArguments(text).matchAll(BLOCK)) {
    const lines = body.split('\n').map((line) => line.trim())
    const dbName = argument('@@map', body) ?? name
    const stored = { name, dbName, dbSchema: argument('@@schema', body) }
    if (kind === 'enum') {
      const values = lines.filter(isMember).map((line) => {
        const [value = ''] = line.split(/[\s@]/)
        return [value, argument('@map', line) ?? value] as const
      })
      enums.set(name, { ...stored, labels: new Map(values) })
    } else {
      const model = { ...stored, fields: new Map(), keys: [] }
      models.set(name, model)
      bodies.set(model, lines)
    }
  }

  for (const [model, lines] of bodies) {
    for (const line of lines.filter(isMember)) {
      const [, name = '', type = '', mark] = /^(\S+)\s+([^\s?[@]+)\s*([?[])?/.exec(line) ?? []
      const [, native, digits = 6] = /@[^\s.(]+\.(\w+)(?:\(\s*(\d+))?/.exec(line) ?? []
      model.fields.set(name, {
        name,
        column: argument('@map', line) ?? name,
        type,
        optional: mark === '?',
        list: mark === '[',
        native,
        fine: provider === 'postgresql' && /^Time/.test(native ?? '') && Number(digits) > 3,
        enum: enums.get(type),
        relation: models.get(type),
      })
    }
    model.keys = keysOf(model, lines)
  }
  return models
}

function isMember(line: string): boolean {
  return line !== '' && !line.startsWith('@@')
}

/** Takes line breaks and braces out of parentheses, so that those left mean what they seem to. */
function flattenArguments(text: string): string {
  let depth = 0
  return text.replace(/[(){}\n]/g, (character) => {
    if (character === '(') depth++
    else if (character === ')') depth--
    else if (depth > 0) return ' '
    return character
  })
}

function keysOf(model: Model, lines: string[]): Field[][] {
  const primary = lines.filter((line) => /@id\b/.test(line))
  // A partial index, which has a `where`, lets the rows outside it repeat.
  const unique = lines.filter((line) => /@unique\b(?!.*\bwhere\s*:)/.test(line))
  const keys = [...primary, ...unique]
    .map((line) => (isMember(line) ? /^(\S+)/ : /\[([^\]]*)/).exec(line)?.[1] ?? '')
    .map((names) => names.replace(/\([^)]*\)|\s/g, '').split(','))
    .map((names) => names.map((name) => model.fields.get(name)))
    .filter((key): key is Field[] => key.every((field) => field && isRequired(field)))
  const readable = keys.filter((key) => !key.some((field) => field.fine))
  return readable.length > 0 ? readable : keys
}

function isRequired(field: Field): boolean {
  return !field.optional && !field.list && !field.type.startsWith('Unsupported')
}
