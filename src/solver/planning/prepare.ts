import { groupBy } from '../../domain/collections'
import { withCurrentVehicles } from '../../domain/editing/fleet-changes'
import { nowOf, partsOn, travelOf, withFormerSites } from '../../domain/model'
import type { Cause, Day, Minutes, Plan, Travel, TravelTable, Unassigned } from '../../domain/model'
import { fitOneVehicle } from '../../domain/rules/keep-together'
import { unassignedFor } from '../../domain/rules/messages'
import { InputError } from '../../domain/input-error'
import { vehiclesNeeded } from '../problem/bounds'
import { vehicleKinds } from '../problem/build-problem'
import { buildItems, type Item } from '../problem/items'
import { orderedByPlace } from '../problem/locality'
import { wholeLot, type Lot } from '../problem/lots'
import { withDetours } from '../problem/shortest-paths'
import type { Replanning, SolveRequest } from '../protocol'
import { remainingDay, type RemainingDay } from './remaining-day'
import { obstacleFinder } from './screening'

export const MAX_VEHICLES = 20_000

/** A request, divided into what a search has to place and what is settled before it starts. */
export interface PreparedDay extends Omit<RemainingDay, 'withheld' | 'lots'> {
  table?: TravelTable
  items: Item[]
  earlier?: Plan
  mode?: Replanning['mode']
  now?: Minutes
  /** Left out by hand, or beyond what any vehicle could serve. */
  setAside: Unassigned[]
  /**
   * Orders that the direct way from a depot cannot serve, but a way through other customers, a later start or a vehicle
   * that has started might. Each has its cause if none does.
   */
  unlikely: Map<string, Cause>
  minimumVehicles: number
}

/** For `stuck`, see `remainingDay`. */
export function prepare({ day: given, table, unreachable, start }: SolveRequest, stuck: number[] = []): PreparedDay {
  const day = orderedByPlace(withFormerSites(given, start?.plan.facts))
  const travel = travelOf(day, table)
  const earlier = start && withCurrentVehicles(day, start.plan)
  const now = earlier && nowOf(earlier)
  const { withheld: setAside, lots, ...remaining } = remainingDay(day, travel, earlier, stuck)
  const shortcuts = day.source.kind === 'straight' ? undefined : withDetours(day, travel)
  const obstacleTo = obstacleFinder(day, travel, unreachable, now)
  // A vehicle that leaves early may still be held back by another order's goods, which shortens its day.
  const mayLeaveLater = day.rules.depart === 'early' && day.orders.some((order) => order.goodsReady)
  const lenient = mayLeaveLater ? { ...day, rules: { ...day.rules, depart: undefined } } : day
  const withHelp = (shortcuts || mayLeaveLater) && obstacleFinder(lenient, shortcuts ?? travel, unreachable, now)
  const withHeadStart = remaining.started.length > 0 && obstacleFinder(lenient, shortcuts ?? travel, unreachable)
  const unlikely = new Map<string, Cause>()
  const servable = lots.filter((lot) => {
    const obstacle = !lot.onBoard && obstacleTo(lot)
    if (!obstacle) return true
    const atBest = ((lot.order.type === 'pickup' || lot.pin) && withHeadStart) || withHelp
    if (atBest && !atBest(lot)) return unlikely.set(lot.order.id, obstacle)
    setAside.push(unassignedFor(day, { order: lot.order.id, quantity: lot.quantity }, obstacle))
    return false
  })
  const withheld = new Set([...setAside.map((entry) => entry.order), ...unlikely.keys()])
  const minimumVehicles = provenMinimum(
    day,
    travel,
    day.orders.filter((order) => !withheld.has(order.id)).map(wholeLot),
  )
  if (minimumVehicles > MAX_VEHICLES)
    throw new InputError(
      `This day needs at least ${minimumVehicles.toLocaleString('en')} vehicles, and the limit is ` +
        `${MAX_VEHICLES.toLocaleString('en')}. Check that the capacity is in the same unit as the orders.`,
    )
  const planned = new Set(start?.mode === 'fit' ? start.plan.trips.flatMap(partsOn).map(({ order }) => order) : [])
  const ranked = servable.map((lot) => (planned.has(lot.order.id) ? { ...lot, planned: true } : lot))
  const items = buildItems(
    remaining.day,
    ranked,
    remaining.started.some(({ out }) => out),
  )
  return { ...remaining, table, items, earlier, mode: start?.mode, now, setAside, unlikely, minimumVehicles }
}

/** A customer too large for one vehicle could be bundled in other ways, so the bound uses its separate pieces. */
function provenMinimum(day: Day, travel: Travel, lots: Lot[]): number {
  const bound = (items: Item[]) =>
    vehiclesNeeded(day, travel, items, vehicleKinds({ day, travel, items, away: [], started: [] }))
  if (!day.rules.keepTogether) return bound(buildItems(day, lots))
  const customers = [...groupBy(lots, (lot) => lot.order.customer).values()]
  const fits = (own: Lot[]) =>
    fitOneVehicle(
      day,
      own.map((lot) => lot.order),
    )
  const splitting = { ...day, rules: { ...day.rules, keepTogether: false } }
  const bundled = buildItems(day, customers.filter(fits).flat())
  return bound([...bundled, ...buildItems(splitting, customers.filter((own) => !fits(own)).flat())])
}
