import { sum } from '../collections'
import type { Evaluation } from '../evaluation/evaluate'
import type { Itinerary } from '../evaluation/itinerary'
import {
  brokenDownIn,
  countOnDuty,
  homeDepot,
  indexDay,
  isBrokenDown,
  mayCarry,
  mostTrips,
  reloadMinutes,
  routesOf,
  shortageOf,
  vehiclesOf,
  workingHours,
} from '../model'
import type { Day, Minutes, PlannedDay, Quantity, VehicleType } from '../model'

/** The further vehicles are new ones, and none that a lower count has put out of the fleet. */
const withMore = (type: VehicleType, more: number): VehicleType => ({
  ...type,
  count: (type.count ?? 0) + more,
  ...(type.vehicles && { vehicles: vehiclesOf(type) }),
})

/** The shortest plan with up to one vehicle more. A fleet that is all on the road gains one of its most used type. */
export function withOneMoreVehicle({ day, plan }: Pick<PlannedDay, 'day' | 'plan'>): Day {
  const routes = routesOf(plan)
  const gone = brokenDownIn(plan).filter(({ vehicle }) => !routes.some((route) => route.vehicle === vehicle))
  const maxVehicles = routes.length + gone.length + 1
  const inUse = (type: VehicleType) => routes.filter((route) => route.vehicleType === type.id).length
  const commonest = day.fleet.reduce((most, type) => (inUse(type) > inUse(most) ? type : most))
  const lacking = maxVehicles - sum(day.fleet, countOnDuty)
  const fleet = day.fleet.map((type) => (lacking > 0 && type === commonest ? withMore(type, lacking) : type))
  return { ...day, fleet, rules: { ...day.rules, objective: 'distance', maxVehicles } }
}

/** One capacity for each vehicle type, in the fleet's order. */
export const withCapacities = (day: Day, capacities: Quantity[]): Day => ({
  ...day,
  fleet: day.fleet.map((type, place) => ({ ...type, capacity: capacities[place] })),
})

export const withoutSplitting = (day: Day): Day => ({ ...day, rules: { ...day.rules, keepTogether: true } })

/** Whether a vehicle could reload and work for another stop's share of its day. */
function hasTimeLeft(day: Day, { type, route, departure, back, duration }: Itinerary): boolean {
  const reloaded = back + reloadMinutes(day, type)
  const end = Math.min(workingHours(day, type).end, departure + (day.rules.maxDuration ?? Infinity))
  const closes = homeDepot(day, type).window?.end ?? Infinity
  return reloaded <= closes && reloaded + duration / (route.stops.length + 1) < end
}

/** Orders are left for lack of room or vehicles, and a vehicle that may carry them stops only for its trip limit. */
export function moreTripsWouldHelp(
  { day, plan }: Pick<PlannedDay, 'day' | 'plan'>,
  { routes }: Pick<Evaluation, 'routes'>,
): boolean {
  const idle = routes.filter(
    (own) =>
      !own.route.locked &&
      !isBrokenDown(plan, own.route.vehicle) &&
      own.trips.length >= mostTrips(day, own.type) &&
      hasTimeLeft(day, own),
  )
  const types = [...new Set(idle.map(({ type }) => type))]
  return plan.unassigned.some(
    ({ order, reason, cause }) =>
      (cause ? shortageOf({ cause }) === 'room' : reason === 'fleet-full') &&
      types.some((type) => mayCarry(day, type, indexDay(day).order(order))),
  )
}

/** Whether some vehicle may not reload. */
export const hasSingleTrips = (day: Day): boolean => day.fleet.some((type) => mostTrips(day, type) === 1)

/** A reload that takes no time would make every later time wrong, so the user is asked for one first. */
export const lacksReloadTime = (day: Day): boolean =>
  day.fleet.some((type) => mostTrips(day, type) === 1 && type.reloadMinutes === undefined) && !day.rules.reloadMinutes

/** Every vehicle may make two trips, or more if it already could. `reload` is for the types that have no time of their own. */
export const withSecondTrips = ({ fleet, rules, ...day }: Day, reload?: Minutes): Day => ({
  ...day,
  fleet: fleet.map((type) => (type.trips === 1 ? { ...type, trips: 2 } : type)),
  rules: {
    ...rules,
    ...((rules.trips ?? 1) === 1 && { trips: 2 }),
    ...(reload !== undefined && { reloadMinutes: reload }),
  },
})
