import { currentTrip, depotsOf, doneCount, findVehicle, indexDay, nameOf, partsOn, vehicleOf } from '../model'
import type { Day, Departure, Part, Plan, Trip, PlannedVehicle } from '../model'
import { unassignedFor } from '../rules/messages'
import { setAside, withTrips } from './plan-moves'

const withRoute = (plan: Plan, vehicle: number, trips: Trip[]): Plan =>
  withTrips(
    plan,
    [...plan.trips.filter((trip) => trip.vehicle !== vehicle), ...trips].sort((a, b) => a.vehicle - b.vehicle),
  )

/** Takes the vehicle out of the day. It keeps its done stops; its other orders wait, unassigned, to be loaded again. */
export function breakDown(day: Day, plan: Plan, broken: PlannedVehicle): Plan {
  const [{ vehicle }, name] = [broken, nameOf(day, broken)]
  const own = plan.trips.filter((trip) => trip.vehicle === vehicle)
  const ahead = own.flatMap(({ stops }) => stops.filter((stop) => !stop.done))
  const cause = { code: 'broke-down', value: vehicle, ...(name && { name }) } as const
  const unassigned = setAside(day, plan.unassigned, partsOn({ stops: ahead }), cause)

  const current = own[currentTrip({ trips: own })]
  const isBack = ({ heading }: Departure) =>
    depotsOf(day).some(({ id }) => id === heading?.site && heading.arrival <= (plan.now ?? 0))
  // If it is repaired, it sets off again from its last stop.
  const halted = ({ heading: _, ...left }: Departure) => left
  const stopped = current && !isBack(current.left!) ? { ...current, left: halted(current.left!) } : undefined
  const trips = own.map((trip) => (trip === current ? (stopped ?? trip) : trip))
  const kept = trips.map((trip) => ({
    ...trip,
    stops: trip.stops.slice(0, doneCount(trip)),
    ...(trip === stopped && { left: { ...stopped.left, stranded: true } }),
  }))
  const brokenDown = [...(plan.brokenDown ?? []), { ...vehicleOf(broken), trips }]
  return withRoute({ ...plan, unassigned, brokenDown }, vehicle, kept)
}

/** The vehicle takes back those of its orders that still have no other vehicle. */
export function returnToService(day: Day, { brokenDown = [], ...plan }: Plan, vehicle: number): Plan {
  const waiting = [...plan.unassigned]
  const takeBack = (customer: string, { order, quantity }: Part): Part[] => {
    const place = waiting.findIndex((entry) => entry.order === order && entry.reason !== 'by-hand')
    if (place < 0 || waiting[place].quantity !== quantity || indexDay(day).order(order).customer !== customer) return []
    waiting.splice(place, 1)
    return [{ order, quantity }]
  }
  const { trips: earlier = [], vehicleType, vehicleId } = brokenDown.find((broken) => broken.vehicle === vehicle) ?? {}
  const isKnown = vehicleId ? findVehicle(day, vehicleId) : day.fleet.some(({ id }) => id === vehicleType)
  const trips = (isKnown ? earlier : []).map((trip) => ({
    ...trip,
    stops: trip.stops
      .map((stop) =>
        stop.done ? stop : { ...stop, parts: stop.parts.flatMap((part) => takeBack(stop.customer, part)) },
      )
      .filter((stop) => stop.parts.length > 0),
  }))
  const unassigned = waiting.map((entry) =>
    entry.cause?.code === 'broke-down' && entry.cause.value === vehicle
      ? unassignedFor(day, entry, { code: 'not-planned' })
      : entry,
  )
  const still = brokenDown.filter((other) => other.vehicle !== vehicle)
  return withRoute({ ...plan, unassigned, ...(still.length > 0 && { brokenDown: still }) }, vehicle, trips)
}
