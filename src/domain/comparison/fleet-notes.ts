import { groupBy } from '../collections'
import { countOnDuty, describeQuantity, namedRoutes, typeName, typeNameIn, vehicleName } from '../model'
import type { PlannedDay } from '../model'
import { plural } from '../plural'
import type { RouteMatches } from './route-matching'

const MOST_NAMED = 3

type DayAndPlan = Pick<PlannedDay, 'day' | 'plan'>

/** Says which vehicles `other` adds to those of `first`, and which carry another load. */
export function* fleetNotes(first: DayAndPlan, other: DayAndPlan, matches: RouteMatches, [a, b]: [string, string]) {
  const [before, after] = [first, other].map(namedRoutes)
  const earlier = groupBy(before, (route) => route.vehicleType)
  for (const [id, routes] of groupBy(after, (route) => route.vehicleType)) {
    const [was, type] = [first, other].map(({ day }) => day.fleet.find((own) => own.id === id))
    const name = typeNameIn(other.day.fleet, id)
    const hasTypes = [first, other].some(({ day }) => day.fleet.length > 1)
    if (was && type && was.capacity !== type.capacity) {
      const [load, usual] = [
        describeQuantity(type.capacity, other.day.unit),
        describeQuantity(was.capacity, first.day.unit),
      ]
      yield hasTypes
        ? `Each ${typeName(type)} carries ${load} in ${b}, and ${usual} in ${a}.`
        : `Each vehicle carries ${load} in ${b}, and ${usual} in ${a}.`
    }

    const more = routes.length - (earlier.get(id)?.length ?? 0)
    const lacking = routes.length - (was ? countOnDuty(was) : 0)
    if (more <= 0 || (after.length <= before.length && lacking <= 0)) continue
    // Those that the fleet lacks have no record, and are numbered last.
    const rank = ({ vehicle, vehicleId }: (typeof routes)[number]) =>
      Number(!before.some((own) => own.vehicleId !== undefined && own.vehicleId === vehicleId)) * 2 +
      Number(!matches.has(vehicle))
    const added = routes.toSorted((x, y) => rank(x) - rank(y) || x.vehicle - y.vehicle).slice(-more)
    const which = more > MOST_NAMED ? `${more} vehicles` : added.map(vehicleName).join(' and ')
    yield hasTypes ? `${b} adds ${which}, of the type ${name}.` : `${b} adds ${which}.`
    if (lacking > 0)
      yield plural(lacking, `That is one more than ${a}’s fleet has.`, `That is ${lacking} more than ${a}’s fleet has.`)
  }
}
