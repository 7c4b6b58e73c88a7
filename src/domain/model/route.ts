/** A vehicle's whole day: what the facts say it has done, followed by what the plan says it is to do. */
import { groupBy } from '../collections'
import type { Minutes } from './clock'
import { isBrokenDown, isSameVehicle, type Call, type Delay, type Departure, type Facts, type Loading } from './facts'
import type { Plan } from './plan'
import type { Part, PlannedStop, PlannedTrip, PlannedVehicle } from './planned-trip'

export interface Stop extends PlannedStop {
  /** Done stops come first on their route. */
  done?: Call
}

/** Only a trip that has left can be without stops. */
export interface Trip extends PlannedVehicle {
  stops: Stop[]
  locked?: boolean
  left?: Departure
  /** The vehicle broke down on this trip, so it ends where it is. */
  stranded?: boolean
}

export interface Route extends PlannedVehicle {
  trips: Trip[]
  /** Of all its trips. A stop's place in this list is its number through the day. */
  stops: Stop[]
  locked?: boolean
  /** These three are as in the facts. */
  now?: Minutes
  loading?: Loading
  delay?: Delay
}

type Trips = Pick<Plan, 'trips' | 'facts'>

const wholeDays = new WeakMap<Trips, Trip[]>()

/** Every trip of the day, driven or not. A plan always gives the same objects. */
export function tripsOf(plan: Trips): Trip[] {
  if (!plan.facts?.trips) return plan.trips
  if (!wholeDays.has(plan)) wholeDays.set(plan, joined(plan))
  return wholeDays.get(plan)!
}

function joined(plan: Trips): Trip[] {
  const driven = groupBy(plan.facts?.trips ?? [], (trip) => trip.vehicle)
  const planned = groupBy(plan.trips, (trip) => trip.vehicle)
  return [...new Set([...driven.keys(), ...planned.keys()])]
    .sort((a, b) => a - b)
    .flatMap((vehicle) => {
      const ahead = planned.get(vehicle) ?? []
      const rest = ahead.find((trip) => trip.continues)
      const past = (driven.get(vehicle) ?? []).map((trip, place, all): Trip => {
        const isCurrent = place === all.length - 1
        return {
          ...trip,
          ...(isCurrent && rest && { stops: [...trip.stops, ...rest.stops] }),
          ...(ahead.at(0)?.locked && { locked: true }),
          ...(isCurrent && !trip.left.unloaded && isBrokenDown(plan, vehicle) && { stranded: true }),
        }
      })
      return [...past, ...ahead.filter((trip) => trip !== rest)]
    })
}

/** What is still to do of whole trips: the reverse of `tripsOf`. */
export const tripsAhead = (trips: Trip[]): PlannedTrip[] =>
  trips.flatMap((trip, place): PlannedTrip[] => {
    if (!trip.left) return trip.stops.length > 0 ? [trip] : []
    const { left: _, stranded: __, ...rest } = trip
    const stops = trip.stops.filter((stop) => !stop.done)
    const holdsLock = trip.locked && trips.at(place + 1)?.vehicle !== trip.vehicle
    return stops.length > 0 || holdsLock ? [{ ...rest, stops, continues: true }] : []
  })

/** The day's trips, grouped by vehicle. */
export const routesOf = (plan: Trips): Route[] =>
  [...groupBy(tripsOf(plan), (trip) => trip.vehicle).values()].map((own) => routeFrom(own, plan.facts))

/** The trip, from 0, that has the route's stop with this number. */
export const tripOfStop = ({ trips }: Route, stop: number): number | undefined =>
  trips.flatMap(({ stops }, trip) => stops.map(() => trip))[stop]

export function routeFrom(trips: Trip[], facts?: Facts): Route {
  const { left: _, stranded: __, ...first } = trips[0]
  return { ...first, trips, stops: trips.flatMap((trip) => trip.stops), ...(facts && factsAbout(first, facts)) }
}

export function factsAbout(vehicle: PlannedVehicle, facts: Facts): Pick<Route, 'now' | 'loading' | 'delay'> {
  const isOwn = (other: PlannedVehicle) => isSameVehicle(other, vehicle)
  const [{ now }, loading, delay] = [facts, facts.loading?.find(isOwn), facts.delays?.find(isOwn)]
  return { ...(now !== undefined && { now }), ...(loading && { loading }), ...(delay && { delay }) }
}

export function routeOf(plan: Plan, vehicle: number): Route {
  const trips = tripsOf(plan).filter((trip) => trip.vehicle === vehicle)
  if (trips.length === 0) throw new Error(`The plan has no vehicle ${vehicle}`)
  return routeFrom(trips, plan.facts)
}

export const partsOn = ({ stops }: Pick<Trip, 'stops'>): Part[] => stops.flatMap((stop) => stop.parts)

/** The last trip that has left, from 0, or -1 while the vehicle has not moved. */
export const currentTrip = ({ trips }: Pick<Route, 'trips'>): number => trips.findLastIndex((trip) => trip.left)

export const doneCount = ({ stops }: Pick<Trip, 'stops'>): number => stops.findLastIndex((stop) => stop.done) + 1

/** When the driver's break began, if it is already taken. */
export const breakTakenAt = ({ trips }: Pick<Route, 'trips'>): Minutes | undefined => trips[0].left?.breakAt
