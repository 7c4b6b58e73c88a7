import type { Customer, Order } from '../../domain/model'
import { phoneMatcher } from '../../domain/parsing/phone'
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

/** Keeps the items whose parts hold every word of the query, whatever its case and accents, or its phone number. */
export function search<Item>(items: Item[], query: string, partsOf: (item: Item) => (Order | Customer)[]): Item[] {
  const words = wordsOf(query)
  if (words.length === 0) return items
  const isPhone = phoneMatcher(query)
  const holdsWords = (parts: (Order | Customer)[]) =>
    words.every((word) => parts.some((part) => searchText(part).includes(word)))
  return items.filter((item) => holdsWords(partsOf(item)) || partsOf(item).some(({ phone }) => isPhone(phone)))
}
