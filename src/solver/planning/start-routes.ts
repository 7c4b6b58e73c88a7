import { groupBy } from '../../domain/collections'
import { indexDay, type Part, type Route, type Stop } from '../../domain/model'
import { mayRide, type Problem } from '../problem/problem'
import { NEXT_TRIP, type ItemCounts, type RouteRecord } from '../problem/solution'
import { refuseMissingVehicle } from './missing-vehicle'
import type { PreparedDay } from './prepare'

/** The open routes of an earlier plan in the search's terms, without the vehicles, trips, stops and items that the day no longer allows. */
export function startRoutes({ day, items, open, started, earlier }: PreparedDay, problem: Problem): RouteRecord[] {
  if (open.length + started.length === 0) return []
  const unplaced = items.map((item) => item.count)
  const itemsOfOrder = groupBy(
    items.flatMap((item, number) => item.contents.map((cut) => ({ number, cut, pin: item.pin }))),
    ({ cut }) => cut.lot.order.id,
  )
  function itemsOf(part: Part, vehicle: number, kind: number, trip: number): ItemCounts {
    let quantity = day.rules.split === 'none' ? Infinity : part.quantity
    return (itemsOfOrder.get(part.order) ?? []).flatMap(({ number, cut, pin }) => {
      const count = Math.min(unplaced[number], Math.floor(quantity / (cut.size * cut.count || 1)))
      if (count === 0 || (pin !== 0 && pin !== vehicle)) return []
      if (problem.kinds[kind].mayCarry?.[problem.items.needs[number]] === 0) return []
      if (!mayRide(problem.kinds[kind], trip, items[number].loading)) return []
      unplaced[number] -= count
      quantity -= count * cut.size * cut.count
      return [number, count]
    })
  }

  const visitsLeft = problem.maxVisits?.slice()
  function itemsAt({ customer, parts }: Stop, vehicle: number, kind: number, trip: number): ItemCounts {
    const site = indexDay(day).site(customer)
    if (visitsLeft?.[site] === 0) return []
    const counts = parts.flatMap((part) => itemsOf(part, vehicle, kind, trip))
    if (visitsLeft && counts.length > 0) visitsLeft[site]--
    return counts
  }

  const pins = new Set(problem.items.pin)
  const { groups, groupOf } = indexDay(day)
  const records = [...started, ...open].map((route, place) => {
    const { vehicle, trips } = route
    const hasStarted = place < started.length
    const kind = hasStarted ? groups.length + place : groups.indexOf(groupOf(route))
    const cargo = trips
      .slice(0, problem.kinds[kind].trips)
      .map(({ stops }, trip) => stops.flatMap((stop) => itemsAt(stop, vehicle, kind, trip)))
      .filter((counts, trip) => counts.length > 0 || (trip === 0 && problem.kinds[kind].onTheRoad))
      .flatMap((counts, trip) => (trip > 0 ? [NEXT_TRIP, 0, ...counts] : counts))
    return { vehicle, kind, held: hasStarted || pins.has(vehicle), cargo }
  })
  const used = records.filter((record) => record.held || record.cargo.length > 0)
  const kept = withinFleet(used, problem)
  const isDropped = ({ vehicle }: Route) => used.some((own) => own.vehicle === vehicle && own.held && !kept.has(own))
  for (const route of open.filter(isDropped)) refuseMissingVehicle(day, route, new Set(earlier?.pinned))
  return used.filter((record) => kept.has(record))
}

/** Those that must keep their vehicles come first, then the fullest. */
function withinFleet(records: RouteRecord[], { kinds, maxVehicles }: Problem): Set<RouteRecord> {
  const spare = kinds.map((kind) => kind.count)
  const kept = new Set<RouteRecord>()
  for (const record of records.toSorted((a, b) => +b.held - +a.held || b.cargo.length - a.cargo.length))
    if (kept.size < maxVehicles && spare[record.kind]-- > 0) kept.add(record)
  return kept
}
