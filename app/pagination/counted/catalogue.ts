import { invalid } from '../paginator-error.js'
import { givenEntries, type Table } from '../prisma/table.js'
import { type CountedIndex, type CountedLists, countedIndex } from './declaration.js'

/** The indexes of each declared model, by the model's own name. */
export type Catalogue = Map<string, { table: Table; indexes: CountedIndex[] }>

/** Checks every declaration. `open` gives no table for a model that the schema lacks. */
export function catalogueOf(
  counted: CountedLists | undefined,
  open: (model: string) => Table | undefined,
): Catalogue {
  const catalogue: Catalogue = new Map()
  const names = new Set<string>()
  for (const [model, lists] of givenEntries(counted)) {
    const table = open(model)
    if (!table) throw invalid('counted', 'models of this client', model)
    if (!Array.isArray(lists)) throw invalid(`counted.${model}`, 'an array of lists', lists)
    const indexes = lists.map((list, at) => countedIndex(table, `counted.${model}[${at}]`, list))
    for (const [at, { option, name }] of indexes.entries()) {
      if (names.has(name)) throw invalid(option, 'a list that is declared once', lists[at])
      names.add(name)
    }
    catalogue.set(table.model.name, { table, indexes })
  }
  return catalogue
}
