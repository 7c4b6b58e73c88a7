/** Vehicles at a depot that are being loaded or are running late. */
import { loadedBy } from '../../domain/evaluation/readiness'
import { countOnDuty, countTaken, factsAbout, indexDay, isSameVehicle, joinParts, partsOn } from '../../domain/model'
import { standingOf, vehicleOf } from '../../domain/model'
import type { Day, Facts, PlannedVehicle, Route } from '../../domain/model'
import type { Lot } from '../problem/lots'
import type { StartedVehicle } from '../problem/started-vehicle'
import type { Unplanned } from './unplanned'

export function readinessOf(day: Day, facts: Facts, vehicle: PlannedVehicle) {
  const [type, present] = [indexDay(day).groupOf(vehicle), factsAbout(vehicle, facts)]
  return { ready: loadedBy(day, type, present), reloadedBy: loadedBy(day, type, { ...present, loading: undefined }) }
}

/**
 * Divides the routes that have not left. A vehicle of which something is known is planned as itself, or not at all if
 * the fleet has no room for it beside those that are `taken`. The others stay `open` to any vehicle of their group.
 */
export function atTheDepot(day: Day, facts: Facts, routes: Route[], taken: PlannedVehicle[]) {
  const started: StartedVehicle[] = []
  const known = new Set<number>()
  for (const own of [...(facts.loading ?? []), ...(facts.delays ?? [])]) {
    const route = routes.find((other) => isSameVehicle(other, own))
    const others = [...taken, ...started]
    const clashes = ({ vehicle, vehicleId }: PlannedVehicle) =>
      vehicle === own.vehicle || (vehicleId !== undefined && vehicleId === own.vehicleId)
    if (standingOf(day, own) !== 'on-duty' || [...others, ...(route ? [] : routes)].some(clashes)) continue
    known.add(own.vehicle)
    const group = indexDay(day).groupOf(own)
    if (countTaken(day, group, others) < countOnDuty(group) && others.length < (day.rules.maxVehicles ?? Infinity))
      started.push({
        ...vehicleOf(route ?? own),
        ...readinessOf(day, facts, own),
        settled: [],
        trips: route?.trips ?? [],
      })
  }
  return { started, open: routes.filter(({ vehicle }) => !known.has(vehicle)) }
}

/** What is being loaded, and still planned for that trip, stays on its vehicle and is ready when the vehicle is. */
export function loadingLots(facts: Facts, own: StartedVehicle, unplanned: Unplanned): Lot[] {
  const next = partsOn(own.trips.at(own.out ? 1 : 0) ?? { stops: [] })
  const loading = new Map(factsAbout(own, facts).loading?.parts.map(({ order, quantity }) => [order, quantity]))
  return joinParts(next.filter(({ order }) => loading.has(order))).flatMap(({ order, quantity }) => {
    const taken = unplanned.takeUpTo({ order, quantity: Math.min(quantity, loading.get(order)!) })
    if (taken.length > 0) unplanned.countAsTaken(next.filter((part) => part.order === order))
    return taken
      .map((part) => unplanned.lotOf(part, own.vehicle))
      .map((lot) => ((lot.order.goodsReady ?? 0) <= own.ready ? { ...lot, release: 0 } : lot))
  })
}
