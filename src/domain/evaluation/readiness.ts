/** When a trip can leave, and when a vehicle that is out can go on. */
import { breakTakenAt, currentTrip, indexDay, joinParts, partsOn, reloadMinutes } from '../model'
import type { Day, Minutes, Part, Route, Trip, VehicleType } from '../model'

export const deliveriesOn = (day: Day, trip: Pick<Trip, 'stops'>): Part[] =>
  partsOn(trip).filter((part) => indexDay(day).order(part.order).type === 'delivery')

/** When the last of a trip's deliveries is ready to load. */
export const goodsReady = (day: Day, trip: Trip): Minutes =>
  partsOn(trip).reduce((latest, part) => {
    const { type, goodsReady = 0 } = indexDay(day).order(part.order)
    return type === 'delivery' ? Math.max(latest, goodsReady) : latest
  }, 0)

type Present = Pick<Route, 'now' | 'loading' | 'delay'>

/** When the vehicle can be loaded and gone. Loading that has not begun starts no earlier than now. */
export function loadedBy(day: Day, type: VehicleType, { now, loading, delay }: Present): Minutes {
  if (now === undefined) return 0
  return Math.max(now, (loading?.since ?? now) + reloadMinutes(day, type), delay?.until ?? 0)
}

/** For a trip that has not left. Anything that is added to a load makes the loading start again. */
export function readyToLeave(day: Day, type: VehicleType, route: Route, trip: number): Minutes {
  const own = route.trips[trip]
  const isOn = ({ order, quantity }: Part) =>
    route.loading?.parts.some((part) => part.order === order && part.quantity >= quantity)
  const hasBegun = route.loading && trip === currentTrip(route) + 1 && joinParts(deliveriesOn(day, own)).every(isOn)
  return Math.max(goodsReady(day, own), loadedBy(day, type, hasBegun ? route : { ...route, loading: undefined }))
}

/** When the break that the driver has begun is over, or 0. */
export function restedAt(type: VehicleType, route: Route): Minutes {
  const began = breakTakenAt(route)
  return type.break && began !== undefined ? began + type.break.minutes : 0
}

/** When a vehicle that has left goes on towards the site. If it is at that depot already, that was when it came. */
export function goesOnAt(type: VehicleType, route: Route, site: string): Minutes {
  const { left, stops } = route.trips[currentTrip(route)]
  const { at, heading, unloaded } = left!
  const rested = restedAt(type, route)
  if (unloaded && heading?.share === 1 && heading.site === site) return Math.max(heading.arrival, rested)
  const last = stops.findLast((stop) => stop.done)?.done?.end ?? at
  return Math.max(last, route.now ?? 0, rested, route.delay?.until ?? 0)
}
