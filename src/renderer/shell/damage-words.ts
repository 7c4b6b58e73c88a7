import { groupBy } from '../../domain/collections'
import type { Damage } from '../transport'
import { formatCount } from '../ui'

const MOST_NAMED = 3

const NOUNS: Record<Damage['kind'], [one: string, other: string]> = {
  scenario: ['scenario', 'scenarios'],
  plan: ['plan', 'plans'],
  distances: ['table of distances', 'tables of distances'],
  handout: ['record of what was handed out', 'records of what was handed out'],
  customer: ['customer in the book', 'customers in the book'],
  setting: ['setting', 'settings'],
  layout: ['remembered file layout', 'remembered file layouts'],
  lookUp: ['remembered address search', 'remembered address searches'],
}

/** Such as "2 plans (Monday, Tuesday), 1 setting". */
export function describeDamage(damage: Damage[]): string {
  const parts = [...groupBy(damage, ({ kind }) => kind)].map(([kind, own]) => {
    const names = [...new Set(own.flatMap(({ name }) => name ?? []))]
    const shown = names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED), '…'] : names
    const count = formatCount(own.length, ...NOUNS[kind])
    return shown.length > 0 ? `${count} (${shown.join(', ')})` : count
  })
  return parts.join(', ')
}
