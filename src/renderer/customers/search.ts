import type { Customer, Order } from '../../domain/model'
import { plain, wordsOf } from '../ui/search'

const searchTexts = new WeakMap<object, string>()

function searchText(item: Order | Customer): string {
  let text = searchTexts.get(item)
  if (text === undefined) {
    const own =
      'type' in item
        ? [item.type, item.notes, item.depot, ...(item.skills ?? []), ...(item.extra ?? []).map(([, cell]) => cell)]
        : []
    searchTexts.set(item, (text = plain([item.id, item.name, item.address, item.phone, ...own].join('\n'))))
  }
  return text
}

/** Keeps the items whose parts hold every word of the query, whatever its case and accents. */
export function search<Item>(items: Item[], query: string, partsOf: (item: Item) => (Order | Customer)[]): Item[] {
  const words = wordsOf(query)
  if (words.length === 0) return items
  return items.filter((item) => words.every((word) => partsOf(item).some((part) => searchText(part).includes(word))))
}
