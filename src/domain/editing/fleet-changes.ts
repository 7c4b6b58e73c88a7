/** How an earlier plan's vehicles stand in the fleet as it is now. */
import { driverOf, findVehicle, isBrokenDown, labelOf, named, nameKey, nameOf, plannedVehicles } from '../model'
import { spareVehicles, standingOf, vehiclesOf, withFacts, withVehicle } from '../model'
import type { Day, Named, Plan, PlannedVehicle, Roster, Vehicle, VehicleType } from '../model'
import { withCurrentNames } from './roster-edits'

/** The plan and its facts with the same vehicles under other records or names, by their numbers in it. */
export function withVehicles(plan: Plan, others: Map<number, PlannedVehicle>): Plan {
  const replaced = <Own extends PlannedVehicle>(own: Own) =>
    others.has(own.vehicle) ? withVehicle(own, others.get(own.vehicle)!) : own
  const { trips, loading, delays, brokenDown } = plan.facts ?? {}
  return withFacts(
    { ...plan, trips: plan.trips.map(replaced) },
    {
      trips: trips?.map(replaced),
      loading: loading?.map(replaced),
      delays: delays?.map(replaced),
      brokenDown: brokenDown?.map((own) => ({
        ...replaced(own),
        ...(own.trips && { trips: own.trips.map(replaced) }),
      })),
    },
  )
}

/** Whether the text is the vehicle's label, its name or its driver's. */
export const answersTo = (roster: Roster, vehicle: Vehicle, text: string): boolean =>
  [labelOf(roster, vehicle), vehicle.name, driverOf(roster, vehicle)?.name].some(
    (name) => name && nameKey(name) === nameKey(text),
  )

/**
 * Ties the plan to the day's fleet. A listed vehicle follows its record to another type, and one that was planned
 * without a record takes one that has been made since. Every route keeps its number.
 */
export function withCurrentVehicles(day: Day, plan: Plan): Plan {
  const all = plannedVehicles(plan)
  const others = new Map<number, PlannedVehicle>()
  for (const own of all) {
    const found = findVehicle(day, own.vehicleId)
    if (found && found.type.id !== own.vehicleType) others.set(own.vehicle, { ...own, vehicleType: found.type.id })
  }
  for (const type of day.fleet) for (const own of seated(day, plan, type, all)) others.set(own.vehicle, own)
  return others.size > 0 ? withVehicles(plan, others) : plan
}

/** Those of the type's vehicles in the plan that gain a record, or lose one that is no longer there. */
function seated(day: Day, plan: Plan, type: VehicleType, all: PlannedVehicle[]): PlannedVehicle[] {
  const waiting = new Set(all.filter((own) => own.vehicleType === type.id && !findVehicle(day, own.vehicleId)))
  const result: PlannedVehicle[] = []
  const spare = () => spareVehicles(type, [...all, ...result])
  const off = () =>
    vehiclesOf(type).filter(({ id, off }) => off && ![...all, ...result].some((own) => own.vehicleId === id))
  const offNamesake = (own: PlannedVehicle) => off().find(({ number }) => number === own.vehicle)
  const hasLeft = (own: PlannedVehicle) => plan.facts?.trips?.some((trip) => trip.vehicle === own.vehicle)
  function seat(choose: (own: PlannedVehicle) => Vehicle | false | undefined, order = [...waiting]) {
    for (const own of order.filter((own) => waiting.has(own) && own.vehicleId === undefined)) {
      const vehicle = choose(own)
      if (!vehicle) continue
      const typedName = own.typedName && answersTo(day, vehicle, own.typedName) ? undefined : own.typedName
      result.push({ ...own, vehicleId: vehicle.id, typedName })
      waiting.delete(own)
    }
  }
  seat(({ typedName = '' }) => spare().find((vehicle) => answersTo(day, vehicle, typedName)))
  seat((own) => spare().find(({ number }) => number === own.vehicle))
  seat((own) => isBrokenDown(plan, own.vehicle) && offNamesake(own))

  // If there are too few, the routes that go without are those with the number of a vehicle that is off.
  const rank = (own: PlannedVehicle) => (hasLeft(own) ? 0 : offNamesake(own) ? 2 : 1)
  const queue = [...waiting].sort((a, b) => rank(a) - rank(b))
  const unlisted = queue.splice(0, (type.count ?? Infinity) - vehiclesOf(type).length)
  result.push(...unlisted.filter((own) => own.vehicleId !== undefined).map((own) => ({ ...own, vehicleId: undefined })))
  seat((own) => spare().at(0) ?? (!hasLeft(own) && (offNamesake(own) ?? off().at(0))), queue)
  return result
}

export interface FleetChanges {
  off: Named[]
  /** No longer in the fleet. */
  gone: Named[]
  /** With another driver, or listed for the first time. A new name for the same vehicle or driver is no change. */
  reassigned: Named[]
}

/** What has become of the plan's working vehicles between its own day and the day as it is now. */
export function fleetChanges(planned: Day, day: Day, plan: Plan): FleetChanges {
  const earlier = withCurrentNames(planned, day)
  const before = plannedVehicles(plan)
  const changes: FleetChanges = { off: [], gone: [], reassigned: [] }
  for (const [place, own] of plannedVehicles(withCurrentVehicles(day, plan)).entries()) {
    if (isBrokenDown(plan, own.vehicle)) continue
    const [standing, name] = [standingOf(day, own), nameOf(earlier, before[place])]
    if (standing === 'on-duty') {
      if (nameOf(day, own) !== name) changes.reassigned.push(named(day, own))
    } else if (standing !== standingOf(earlier, before[place])) changes[standing].push({ ...own, name })
  }
  return changes
}
