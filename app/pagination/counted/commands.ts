import type { Table } from '../prisma/table.js'
import type { Catalogue } from './catalogue.js'
import type { CountedIndex } from './declaration.js'
import { CountedIndexError, HIDDEN, locate } from './locate.js'
import { partText } from './parts.js'
import { installSql } from './sql/install.js'
import { miscountsSql } from './sql/miscounts.js'

export interface Difference {
  /** The declaration: `counted.order[0]`. */
  list: string
  problem: string
}

export interface CountedCommands {
  /** The text for a migration. It needs no connection, and may be run any number of times. */
  sql(): Promise<string>
  /** Runs that text now. */
  install(): Promise<void>
  /** Compares every kept count with the rows. Gives `[]` when all are right. */
  verify(): Promise<Difference[]>
}

export function countedCommands(catalogue: Catalogue): CountedCommands {
  const models = [...catalogue.values()]
  return {
    sql: async () => models.map(sqlOf).join('\n'),
    async install() {
      for (const model of models) await model.table.execute(sqlOf(model))
    },
    async verify() {
      const differences: Difference[] = []
      for (const { table, indexes } of models) {
        for (const index of indexes) {
          const problems = await problemsOf(table, index)
          differences.push(...problems.map((problem) => ({ list: index.option, problem })))
        }
      }
      return differences
    },
  }
}

function sqlOf({ table, indexes }: { table: Table; indexes: CountedIndex[] }): string {
  return installSql(table.reader.qualify(table.model), indexes)
}

async function problemsOf(table: Table, index: CountedIndex): Promise<string[]> {
  const { reader } = table
  const per = index.per.map((part) => partText(table, part, null))
  try {
    if (!(await locate(reader, { index, per, reversed: false }, { skip: 0, take: 0, fields: [] })))
      return [HIDDEN]
  } catch (error) {
    if (error instanceof CountedIndexError) return [error.message]
    throw error
  }
  const found = await reader.sql<{ problem: string }>(miscountsSql(index))
  return found.map(({ problem }) => problem)
}
