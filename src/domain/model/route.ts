import { groupBy } from '../collections'
import type { Minutes } from './clock'
import type { Part, Plan, Stop, Trip, Vehicle } from './plan'

/** All that one vehicle does in the day. */
export interface Route extends Vehicle {
  trips: Trip[]
  /** Of all its trips. A stop's place in this list is its number through the day. */
  stops: Stop[]
  locked?: boolean
  /** As in its plan. */
  now?: Minutes
}

/** The plan's trips, grouped by vehicle. */
export const routesOf = ({ routes, now }: Pick<Plan, 'routes' | 'now'>): Route[] =>
  [...groupBy(routes, (trip) => trip.vehicle).values()].map((trips) => routeFrom(trips, now))

export const vehicleName = ({ vehicle, name }: Vehicle): string => name ?? `Vehicle ${vehicle}`

/** The trip, from 0, that has the route's stop with this number. */
export const tripOfStop = ({ trips }: Route, stop: number): number | undefined =>
  trips.flatMap(({ stops }, trip) => stops.map(() => trip))[stop]

export const vehicleOf = ({ vehicle, vehicleType, name }: Vehicle): Vehicle => ({
  vehicle,
  vehicleType,
  ...(name !== undefined && { name }),
})

export function routeFrom(trips: Trip[], now?: Minutes): Route {
  const { left: _, ...first } = trips[0]
  return { ...first, trips, stops: trips.flatMap((trip) => trip.stops), ...(now !== undefined && { now }) }
}

export function routeOf(plan: Plan, vehicle: number): Route {
  const trips = plan.routes.filter((trip) => trip.vehicle === vehicle)
  if (trips.length === 0) throw new Error(`The plan has no vehicle ${vehicle}`)
  return routeFrom(trips, plan.now)
}

export const partsOn = ({ stops }: Pick<Trip, 'stops'>): Part[] => stops.flatMap((stop) => stop.parts)
