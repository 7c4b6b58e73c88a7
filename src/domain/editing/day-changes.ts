import { depotsOf, type Day } from '../model'
import { withCurrentNames } from './roster-edits'

const SETTINGS = ['fleet', 'drivers', 'rules', 'source', 'unit', 'volumeUnit'] as const
export type Setting = (typeof SETTINGS)[number]

/** How a scenario's day differs from the one that a plan was made from. The lists hold ids. */
export interface DayChanges {
  added: string[]
  cancelled: string[]
  altered: string[]
  /** In both days, with another position, window or other detail. */
  customers: string[]
  depot: boolean
  settings: Setting[]
}

/** Equal as JSON is: the order of keys means nothing, and undefined is absent. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false
  const [left, right] = [a, b] as Record<string, unknown>[]
  for (const key in left) if (!sameValue(left[key], right[key])) return false
  for (const key in right) if (left[key] === undefined && right[key] !== undefined) return false
  return true
}

function differences<Item extends { id: string }>(before: Item[], after: Item[]) {
  const left = new Map(before.map((item) => [item.id, item]))
  const added: string[] = []
  const altered: string[] = []
  for (const item of after) {
    if (!left.has(item.id)) added.push(item.id)
    else if (!sameValue(left.get(item.id), item)) altered.push(item.id)
    left.delete(item.id)
  }
  return { added, altered, cancelled: [...left.keys()] }
}

/** Which book entry a customer is has no bearing on a plan. */
const unlinked = ({ customers }: Day) => customers.map(({ entry: _, ...customer }) => customer)

const lastCompared = new WeakMap<Day, { current: Day; changes: DayChanges }>()

export function dayChanges(planned: Day, current: Day): DayChanges {
  const last = lastCompared.get(planned)
  if (last?.current === current) return last.changes
  const renamed = withCurrentNames(planned, current)
  const changes = {
    ...differences(planned.orders, current.orders),
    customers: differences(unlinked(planned), unlinked(current)).altered,
    depot: !sameValue(depotsOf(planned), depotsOf(current)),
    settings: SETTINGS.filter((setting) => !sameValue(renamed[setting], current[setting])),
  }
  lastCompared.set(planned, { current, changes })
  return changes
}

/** The work itself has changed. Other settings alone do not date a plan: a what-if has them on purpose. */
export function isOutOfDate(planned: Day, current: Day): boolean {
  const { added, cancelled, altered, customers, depot } = dayChanges(planned, current)
  return depot || [added, cancelled, altered, customers].some((ids) => ids.length > 0)
}
