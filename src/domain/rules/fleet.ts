import { groupBy } from '../collections'
import {
  brokenDownIn,
  countOnDuty,
  driverOf,
  isBrokenDown,
  isOnDuty,
  nameKey,
  standingOf,
  typeName,
  vehiclesOf,
  type Day,
} from '../model'
import { fieldError, fleetFields, type Rule } from './rule'

function* doubleDrivers(day: Day) {
  const seen = new Set<string>()
  for (const { type, field } of fleetFields(day))
    for (const [place, vehicle] of vehiclesOf(type).entries()) {
      const name = driverOf(day, vehicle)?.name
      if (!name || type.off || vehicle.off) continue
      if (seen.has(nameKey(name)))
        yield fieldError(
          `${field}.vehicles.${place}.driver`,
          `${name} is on two vehicles. Change one, or switch one off today.`,
        )
      seen.add(nameKey(name))
    }
}

/** A plan uses no more vehicles than there are, of each type and in all. */
export const fleet: Rule = {
  *settings({ fleet, rules }) {
    if (fleet.length > 1) yield ['several vehicle types', 'fleet']
    if (fleet.some((type) => type.count !== undefined)) yield ['a count of vehicles in the fleet', 'fleet']
    if (rules.maxVehicles !== undefined) yield ['a limit on vehicles', 'rules.maxVehicles']
  },
  *validate(day) {
    if (!day.fleet.some(isOnDuty)) yield fieldError('fleet', 'The fleet has no vehicle.')
    for (const [place, { type, field }] of fleetFields(day).entries())
      if (day.fleet.findIndex((other) => typeName(other) === typeName(type)) < place)
        yield fieldError(`${field}.name`, `Two vehicle types are called "${typeName(type)}".`)
    if (day.rules.maxVehicles === 0) yield fieldError('rules.maxVehicles', 'The limit on vehicles must be at least 1.')
    yield* doubleDrivers(day)
  },
  *checkPlan(itineraries, day, plan) {
    const { maxVehicles = Infinity } = day.rules
    // One that is also off today is already out of the count.
    const out = brokenDownIn(plan).filter(
      (broken) =>
        !itineraries.some(({ route }) => route.vehicle === broken.vehicle) && standingOf(day, broken) === 'on-duty',
    )
    const used = new Map([...groupBy(out, (vehicle) => vehicle.vehicleType)].map(([type, own]) => [type, own.length]))
    const counts = new Map(day.fleet.map((type) => [type.id, countOnDuty(type)]))
    for (const [place, { route, type, activities }] of itineraries.entries()) {
      const isCounted = !isBrokenDown(plan, route.vehicle) || standingOf(day, route) === 'on-duty'
      const ordinal = (used.get(type.id) ?? 0) + Number(isCounted)
      used.set(type.id, ordinal)
      const count = counts.get(type.id)!
      const total = place + out.length + 1
      const found = {
        rule: 'fleet',
        kind: 'other',
        vehicle: route.vehicle,
        at: activities[0],
        withBrokenDown: out.length > 0,
      } as const
      if (isCounted && ordinal > count) yield { ...found, value: ordinal, limit: count, name: typeName(type) }
      else if (total > maxVehicles) yield { ...found, value: total, limit: maxVehicles }
    }
  },
}
