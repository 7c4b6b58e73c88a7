import { groupBy } from '../collections'
import type { Minutes } from './clock'
import type { Part, Plan, Stop, Trip, PlannedVehicle } from './plan'

/** All that one vehicle does in the day. */
export interface Route extends PlannedVehicle {
  trips: Trip[]
  /** Of all its trips. A stop's place in this list is its number through the day. */
  stops: Stop[]
  locked?: boolean
  /** As in its plan. */
  now?: Minutes
}

/** The plan's trips, grouped by vehicle. */
export const routesOf = ({ trips, now }: Pick<Plan, 'trips' | 'now'>): Route[] =>
  [...groupBy(trips, (trip) => trip.vehicle).values()].map((own) => routeFrom(own, now))

/** The trip, from 0, that has the route's stop with this number. */
export const tripOfStop = ({ trips }: Route, stop: number): number | undefined =>
  trips.flatMap(({ stops }, trip) => stops.map(() => trip))[stop]

export function routeFrom(trips: Trip[], now?: Minutes): Route {
  const { left: _, ...first } = trips[0]
  return { ...first, trips, stops: trips.flatMap((trip) => trip.stops), ...(now !== undefined && { now }) }
}

export function routeOf(plan: Plan, vehicle: number): Route {
  const trips = plan.trips.filter((trip) => trip.vehicle === vehicle)
  if (trips.length === 0) throw new Error(`The plan has no vehicle ${vehicle}`)
  return routeFrom(trips, plan.now)
}

export const partsOn = ({ stops }: Pick<Trip, 'stops'>): Part[] => stops.flatMap((stop) => stop.parts)
