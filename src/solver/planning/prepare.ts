import { groupBy } from '../../domain/collections'
import { travelOf } from '../../domain/model'
import type { Cause, Day, Minutes, Plan, Route, Travel, TravelTable, Unassigned, Vehicle } from '../../domain/model'
import { fitOneVehicle } from '../../domain/rules/keep-together'
import { unassignedFor } from '../../domain/rules/messages'
import { InputError } from '../../domain/input-error'
import { vehiclesNeeded } from '../problem/bounds'
import { vehicleKinds } from '../problem/build-problem'
import { buildItems, type Item } from '../problem/items'
import { orderedByPlace } from '../problem/locality'
import { wholeLot, type Lot } from '../problem/lots'
import { withDetours } from '../problem/shortest-paths'
import type { StartedVehicle } from '../problem/started-vehicle'
import type { Replanning, SolveRequest } from '../protocol'
import { carryOver } from './carry-over'
import { obstacleFinder } from './screening'

export const MAX_VEHICLES = 20_000

/** A request, divided into what a search has to place and what is settled before it starts. */
export interface PreparedDay {
  day: Day
  travel: Travel
  table?: TravelTable
  items: Item[]
  earlier?: Plan
  mode?: Replanning['mode']
  locked: Route[]
  open: Route[]
  started: StartedVehicle[]
  now?: Minutes
  /** Vehicles that the search cannot use. */
  away: Vehicle[]
  /** Left out by hand, or beyond what any vehicle could serve. */
  setAside: Unassigned[]
  /**
   * Orders that the direct way from a depot cannot serve, but a way through other customers or a vehicle under way
   * might. Each has its cause if none does.
   */
  unlikely: Map<string, Cause>
  minimumVehicles: number
}

/** The trips under way of the `frozen` vehicles are left as they are. */
export function prepare({ day: given, table, unreachable, start }: SolveRequest, frozen: number[] = []): PreparedDay {
  const day = orderedByPlace(given)
  const travel = travelOf(day, table)
  const now = start?.plan.now
  const { locked, open, started, byHand, lots } = carryOver(day, travel, start?.plan, frozen)
  const setAside = [...byHand]
  const shortcuts = day.source.kind === 'straight' ? undefined : withDetours(day, travel)
  const obstacleTo = obstacleFinder(day, travel, unreachable, now)
  const withShortcuts = shortcuts && obstacleFinder(day, shortcuts, unreachable, now)
  const fromTheRoad = started.length > 0 && obstacleFinder(day, shortcuts ?? travel, unreachable)
  const unlikely = new Map<string, Cause>()
  const servable = lots.filter((lot) => {
    const obstacle = !lot.onBoard && obstacleTo(lot)
    if (!obstacle) return true
    const atBest = (lot.order.type === 'pickup' && fromTheRoad) || withShortcuts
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
  const away = [...new Map([...locked, ...(start?.plan.brokenDown ?? [])].map((own) => [own.vehicle, own])).values()]
  const items = buildItems(day, servable, started.length > 0)
  return {
    day,
    travel,
    table,
    items,
    earlier: start?.plan,
    mode: start?.mode,
    locked,
    open,
    started,
    now,
    away,
    setAside,
    unlikely,
    minimumVehicles,
  }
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
