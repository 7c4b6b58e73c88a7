import { routesOf, type Plan, type Route } from '../../domain/model'
import type { RouteMatches } from '../../domain/comparison/route-matching'

/** One number for a route across all compared plans, so that it has one colour and is chosen on every map at once. */
export interface SharedRoutes {
  sharedOf(vehicle: number): number
  vehicleOf(shared: number): number | undefined
}

/**
 * A matched route takes its number in the first plan. A listed vehicle that is not out there keeps its own, if that is
 * free, and each other route gets a number that nothing else has.
 */
export function shareRoutes(plans: Plan[], matches: RouteMatches[]): SharedRoutes[] {
  const first = new Set(routesOf(plans[0]).map(({ vehicle }) => vehicle))
  const listed = plans.flatMap(routesOf).filter(({ vehicle, vehicleId }) => vehicleId && !first.has(vehicle))
  const owners = new Map(listed.map(({ vehicle, vehicleId }) => [vehicle, vehicleId]))
  let last = [...first, ...owners.keys()].reduce((highest, number) => Math.max(highest, number), 0)
  return plans.map((plan, place) => {
    const sharedOf = ({ vehicle, vehicleId }: Route) =>
      matches[place].get(vehicle) ?? (vehicleId && owners.get(vehicle) === vehicleId ? vehicle : ++last)
    const shared = new Map(routesOf(plan).map((route) => [route.vehicle, sharedOf(route)]))
    const vehicles = new Map([...shared].map(([vehicle, number]) => [number, vehicle]))
    return { sharedOf: (vehicle) => shared.get(vehicle) ?? vehicle, vehicleOf: (number) => vehicles.get(number) }
  })
}
