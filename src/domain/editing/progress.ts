/** Giving the time of day, which turns what was planned until then into facts. */
import { activitiesOf, type ActivityOf } from '../evaluation/activity'
import { itineraryOf, type Itinerary } from '../evaluation/itinerary'
import { deliveriesOn } from '../evaluation/readiness'
import { brokenDownIn, doneCount, FAILURES, isBrokenDown, joinParts, partsOn, reloadMinutes } from '../model'
import { routesOf, sitesOf, sitesPassed, tripsOf, vehicleOf, withFacts } from '../model'
import type { Day, Departure, DoneStop, DrivenTrip, Loading, Minutes, Plan, Stop, Travel, Trip } from '../model'
import { breakDown, returnToService } from './breakdowns'
import { headingAt } from './heading'
import { takeUnassigned } from './outcomes'
import { setAside, withTrips } from './plan-moves'

/** What has happened by `now`, as stops and trips of one plan. A trip with a done stop has left in any case. */
export interface Progress {
  now: Minutes
  done: Set<Stop>
  left: Set<Trip>
}

/** What has happened by `now` if every vehicle is on time. A stop counts as done once its service has begun. */
export function expectedProgress(itineraries: Itinerary[], now: Minutes): Progress {
  const passed = (time: Minutes, recorded: unknown) => (recorded ? time <= now : time < now)
  const done = itineraries.flatMap((itinerary) => {
    const served = activitiesOf(itinerary, 'serve')
    return itinerary.route.stops.filter((stop, place) => passed(served[place].start, stop.done))
  })
  const left = itineraries.flatMap(({ route, trips }) =>
    route.trips.filter((trip, place) => passed(trips[place].departure, trip.left)),
  )
  return { now, done: new Set(done), left: new Set(left) }
}

/** Makes stops ones that are still to do. An order that failed there comes back, unless it has been planned again. */
function reopener(plan: Plan) {
  const unassigned = [...plan.unassigned]
  const reopen = (stop: Stop): Stop[] => {
    if (!stop.done) return [stop]
    const failed = (stop.done.failed ?? []).filter((part) => takeUnassigned(unassigned, part))
    const parts = joinParts([...stop.parts, ...failed])
    return parts.length > 0 ? [{ customer: stop.customer, parts }] : []
  }
  const notLeft = (trip: Trip): Trip => {
    const { left, stranded: _, ...rest } = trip
    return left ? { ...rest, stops: trip.stops.flatMap(reopen) } : trip
  }
  return { unassigned, reopen, notLeft }
}

/**
 * Records what has happened. A stop that was skipped comes after the done ones, or is unassigned if its vehicle has
 * since left on another trip. What a broken-down vehicle did is already settled.
 */
export function withProgress(day: Day, travel: Travel, plan: Plan, progress: Progress): Plan {
  const { now, done, left } = progress
  const { unassigned, reopen, notLeft } = reopener(plan)
  const toDo = ({ stops }: Trip) => stops.filter((stop) => !done.has(stop)).flatMap(reopen)
  const driven = (plan.facts?.trips ?? []).filter(({ vehicle }) => isBrokenDown(plan, vehicle))
  const missed: Stop[] = []
  const loading: Loading[] = []
  const trips = routesOf(plan).flatMap((route): Trip[] => {
    if (isBrokenDown(plan, route.vehicle)) return route.trips
    const itinerary = itineraryOf(day, travel, route)
    const current = route.trips.findLastIndex((trip) => left.has(trip) || trip.stops.some((stop) => done.has(stop)))
    missed.push(...route.trips.slice(0, Math.max(0, current)).flatMap(toDo))
    const rest = current < 0 ? [] : toDo(route.trips[current])
    const own = drivenTrips(day, travel, itinerary, current, progress)
    driven.push(...own)
    const later = route.trips.slice(current + 1).map(notLeft)
    const last = own.at(-1)
    if (later.length > 0 && (!last || (last.left.unloaded && last.left.heading?.share === 1)))
      loading.push(...loadingOf(day, itinerary, later[0], current + 1, now))
    return [...(last ? [{ ...last, ...(route.locked && { locked: true }), stops: rest }] : []), ...later]
  })
  driven.sort((a, b) => a.vehicle - b.vehicle)
  const delays = plan.facts?.delays?.filter(({ until }) => until > now)
  const marked = withFacts(plan, { now, trips: driven, loading, delays, sites: sitesPassed(driven, sitesOf(day)) })
  const aside = setAside(day, unassigned, partsOn({ stops: missed }), { code: 'missed' })
  return withTrips({ ...marked, unassigned: aside }, trips)
}

/** The same plan with nothing known of the day, as for another date. */
export function withoutFacts(day: Day, plan: Plan): Plan {
  const { facts, ...whole } = brokenDownIn(plan).reduce((own, { vehicle }) => returnToService(day, own, vehicle), plan)
  const { unassigned, notLeft } = reopener(whole)
  const trips = tripsOf({ ...whole, facts }).map(notLeft)
  return withTrips({ ...whole, unassigned }, trips)
}

/** Back to a day on which nobody has left. Vehicles that broke down stay so. */
export const withoutProgress = (day: Day, plan: Plan): Plan =>
  brokenDownIn(plan).reduce((own, broken) => breakDown(day, own, broken), withoutFacts(day, plan))

/** What planning from scratch starts from: the facts, the stops for the goods on board, and the orders that failed. */
export const onlyFacts = ({ trips, unassigned, facts }: Plan): Plan => ({
  trips: trips.flatMap(({ locked: _, ...trip }) => (trip.continues && trip.stops.length > 0 ? trip : [])),
  unassigned: unassigned.filter(({ cause }) => FAILURES.some((failure) => failure === cause?.code)),
  facts,
})

/** A trip is being loaded from one reloading time before it is due to leave. */
function loadingOf(day: Day, { route, type, trips }: Itinerary, trip: Trip, number: number, now: Minutes): Loading[] {
  const minutes = reloadMinutes(day, type)
  const since = Math.max(0, trips[number].departure - minutes)
  if (minutes === 0 || since >= now) return []
  return [{ ...vehicleOf(route), since, parts: joinParts(deliveriesOn(day, trip)) }]
}

function drivenTrips(day: Day, travel: Travel, itinerary: Itinerary, current: number, progress: Progress) {
  const { route } = itinerary
  const { now, done } = progress
  const byNow = (time: Minutes) => Math.min(time, now)
  let breakAt: Minutes | undefined
  const trips = route.trips.slice(0, current + 1).flatMap((trip, number): DrivenTrip[] => {
    const stretch = itinerary.trips[number]
    const next = trip.stops.findLastIndex((stop) => done.has(stop)) + 1
    const drives = activitiesOf(stretch, 'drive')
    const stops = activitiesOf(stretch, 'serve')
      .filter(({ leg }) => done.has(trip.stops[leg]))
      .map(({ leg, arrival, start, end }): DoneStop => {
        const stillThere = number === current && leg === next - 1 && start <= now
        const times = { arrival: byNow(arrival), start: byNow(start), end: stillThere ? end : byNow(end) }
        const diverted = drives[leg].resumed?.diverted && { distance: drives[leg].distance }
        return { ...trip.stops[leg], done: { ...trip.stops[leg].done, ...diverted, ...times } }
      })
    if (number < current && !trip.left && stops.length === 0) return []

    const pause = activitiesOf(stretch, 'break').find(({ leg }) => leg <= next || number < current)
    if (pause && pause.start < now) breakAt = pause.start
    const left = departureOf(day, trip, activitiesOf(stretch, 'depart')[0], now)
    const isComplete = stops.length === trip.stops.length
    if (number < current) {
      const [{ site, start }, drive] = [activitiesOf(stretch, 'return')[0], drives.at(-1)!]
      const driven = isComplete && drive.resumed?.diverted && { driven: drive.distance }
      const heading = { from: stops.at(-1)?.customer ?? left.depot, site: site.id, share: 1, arrival: byNow(start) }
      return [{ ...vehicleOf(trip), stops, left: { ...left, heading: { ...heading, ...driven }, unloaded: true } }]
    }
    const isUnchanged = stops.length === doneCount(trip) && next === stops.length
    // A driver who skipped a stop turns back for it, so is still at the last one. A day that has ended stays put.
    const setOff = next === stops.length && (drives.length > next || undefined)
    const heading = setOff ? headingAt(day, travel, stretch, next, now) : isUnchanged && trip.left?.heading
    const wasUnloaded = isUnchanged && trip.left?.unloaded && now >= (route.now ?? 0)
    const isBack = isComplete && heading && heading.share === 1 && heading.site === drives.at(next)?.site.id
    const whereabouts = { ...(heading && { heading }), ...((isBack || wasUnloaded) && { unloaded: true }) }
    return [{ ...vehicleOf(trip), stops, left: { ...left, ...whereabouts } }]
  })
  return trips.map((trip, place) =>
    place > 0 || breakAt === undefined ? trip : { ...trip, left: { ...trip.left, breakAt } },
  )
}

/** What a trip left with is recorded once. */
function departureOf(
  day: Day,
  trip: Trip,
  { start, site, load, volume }: ActivityOf<'depart'>,
  now: Minutes,
): Departure {
  const loaded = trip.left?.loaded ?? joinParts(deliveriesOn(day, trip))
  return { at: Math.min(start, now), depot: site.id, loaded, quantity: load.total, volume: volume.total }
}
