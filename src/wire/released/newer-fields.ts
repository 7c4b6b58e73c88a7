import type { Day } from '../../domain/model'
import { VERSION_2 } from './schemas'

const { day } = VERSION_2
const { customers, orders, rules, depot, fleet, source } = day.shape

/** Fields that a released day carries in another form. */
const CONVERTED = { day: { drivers: true }, type: { name: true, vehicles: true } }

function withNewer<Item extends object>(item: Item, stored: Item | undefined, released: object): Item {
  const newer = Object.entries(stored ?? {}).filter(([field]) => !(field in released))
  return newer.length > 0 ? { ...Object.fromEntries(newer), ...item } : item
}

function eachWithNewer<Item extends { id: string }>(items: Item[], stored: Item[], released: object): Item[] {
  const byId = new Map(stored.map((item) => [item.id, item]))
  return items.map((item) => withNewer(item, byId.get(item.id), released))
}

/**
 * A program that knows only the released fields may drop the others from a day that it hands back. They are taken
 * from the stored day. No list of them is needed: they are whatever the frozen schema lacks.
 */
export function withNewerFields(given: Partial<Day>, stored: Partial<Day>): Partial<Day> {
  const kind = source.options.find(({ shape }) => shape.kind.value === stored.source?.kind)
  const parts: Partial<Day> = {
    depot:
      given.depot &&
      withNewer(given.depot, given.depot.id === stored.depot?.id ? stored.depot : undefined, depot.shape),
    otherDepots: given.otherDepots && eachWithNewer(given.otherDepots, stored.otherDepots ?? [], depot.shape),
    customers: given.customers && eachWithNewer(given.customers, stored.customers ?? [], customers.element.shape),
    orders: given.orders && eachWithNewer(given.orders, stored.orders ?? [], orders.element.shape),
    fleet: given.fleet && eachWithNewer(given.fleet, stored.fleet ?? [], { ...fleet.element.shape, ...CONVERTED.type }),
    rules: given.rules && withNewer(given.rules, stored.rules, rules.shape),
    source:
      kind && given.source?.kind === kind.shape.kind.value
        ? withNewer(given.source, stored.source, kind.shape)
        : given.source,
  }
  const present = Object.entries(parts).filter(([, part]) => part !== undefined)
  return { ...withNewer(given, stored, { ...day.shape, ...CONVERTED.day }), ...Object.fromEntries(present) }
}
