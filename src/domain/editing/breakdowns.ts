import { brokenDownIn, findVehicle, indexDay, nameOf, partsOn, vehicleOf, withFacts } from '../model'
import type { Day, Part, Plan, PlannedTrip, PlannedVehicle } from '../model'
import { unassignedFor } from '../rules/messages'
import { setAside, withPlannedTrips } from './plan-moves'

const withRoute = (plan: Plan, vehicle: number, trips: PlannedTrip[]): Plan =>
  withPlannedTrips(
    plan,
    [...plan.trips.filter((trip) => trip.vehicle !== vehicle), ...trips].sort((a, b) => a.vehicle - b.vehicle),
  )

/** Takes the vehicle out of the day, where it is. The orders that it has not done wait, unassigned, to be loaded again. */
export function breakDown(day: Day, plan: Plan, broken: PlannedVehicle): Plan {
  const [{ vehicle }, name] = [broken, nameOf(day, broken)]
  const trips = plan.trips.filter((trip) => trip.vehicle === vehicle)
  const cause = { code: 'broke-down', value: vehicle, ...(name && { name }) } as const
  const unassigned = setAside(day, plan.unassigned, trips.flatMap(partsOn), cause)
  const ofOthers = <Own extends PlannedVehicle>(all?: Own[]) => all?.filter((own) => own.vehicle !== vehicle)
  const facts = {
    brokenDown: [...brokenDownIn(plan), { ...vehicleOf(broken), trips }],
    loading: ofOthers(plan.facts?.loading),
    delays: ofOthers(plan.facts?.delays),
  }
  return withRoute(withFacts({ ...plan, unassigned }, facts), vehicle, [])
}

/** The vehicle goes on from where it stood, and takes back those of its orders that still have no other vehicle. */
export function returnToService(day: Day, plan: Plan, vehicle: number): Plan {
  const waiting = [...plan.unassigned]
  const takeBack = (customer: string, { order, quantity }: Part): Part[] => {
    const place = waiting.findIndex((entry) => entry.order === order && entry.reason !== 'by-hand')
    if (place < 0 || waiting[place].quantity !== quantity || indexDay(day).order(order).customer !== customer) return []
    waiting.splice(place, 1)
    return [{ order, quantity }]
  }
  const broken = brokenDownIn(plan).find((own) => own.vehicle === vehicle)
  const { trips: earlier = [], vehicleType, vehicleId } = broken ?? {}
  const isKnown = vehicleId ? findVehicle(day, vehicleId) : day.fleet.some(({ id }) => id === vehicleType)
  const trips = (isKnown ? earlier : [])
    .map((trip) => ({
      ...trip,
      stops: trip.stops
        .map((stop) => ({ ...stop, parts: stop.parts.flatMap((part) => takeBack(stop.customer, part)) }))
        .filter((stop) => stop.parts.length > 0),
    }))
    .filter((trip) => trip.stops.length > 0)
  const unassigned = waiting.map((entry) =>
    entry.cause?.code === 'broke-down' && entry.cause.value === vehicle
      ? unassignedFor(day, entry, { code: 'not-planned' })
      : entry,
  )
  const brokenDown = brokenDownIn(plan).filter((other) => other !== broken)
  return withRoute(withFacts({ ...plan, unassigned }, { brokenDown }), vehicle, trips)
}
