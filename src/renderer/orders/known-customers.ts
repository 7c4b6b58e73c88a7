import type { Customer } from '../../domain/model'
import { wordsOf } from '../ui/search'

const keyOf = (text = '') => wordsOf(text).join(' ')

/** Whom the typed text may mean: the customer with just that id, or else all with such an id or name. */
export function customersCalled(typed: string, inDay: Customer[], inBook: Customer[]): Customer[] {
  const known = [...new Map([...inBook, ...inDay].map((customer) => [customer.id, customer])).values()]
  const exact = known.filter(({ id }) => id === typed)
  const key = keyOf(typed)
  return exact.length > 0 || !key ? exact : known.filter(({ id, name }) => keyOf(id) === key || keyOf(name) === key)
}
