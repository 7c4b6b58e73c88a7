import { activitiesOf, type Activity } from '../evaluation/activity'
import { itineraryOf, type Itinerary } from '../evaluation/itinerary'
import { isBrokenDown, partsOn, routesOf } from '../model'
import type { Day, Departure, Minutes, Plan, Stop, Travel, Trip } from '../model'
import { breakDown, returnToService } from './breakdowns'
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

const stopAhead = ({ done: _, ...stop }: Stop): Stop => stop
const tripAhead = ({ left: _, ...trip }: Trip): Trip => ({ ...trip, stops: trip.stops.map(stopAhead) })

/**
 * Records what has happened. A stop that was skipped comes after the done ones, or is unassigned if its vehicle has
 * since left on another trip. What a broken-down vehicle did is already settled.
 */
export function withProgress(day: Day, travel: Travel, plan: Plan, progress: Progress): Plan {
  const missed: Stop[] = []
  const trips = routesOf(plan).flatMap((route) => {
    if (isBrokenDown(plan, route.vehicle)) return route.trips
    const current = route.trips.findLastIndex(
      (trip) => progress.left.has(trip) || trip.stops.some((stop) => progress.done.has(stop)),
    )
    missed.push(
      ...route.trips
        .slice(0, Math.max(0, current))
        .flatMap(({ stops }) => stops.filter((stop) => !progress.done.has(stop))),
    )
    const started = current < 0 ? [] : tripsThatLeft(itineraryOf(day, travel, route), current, progress)
    return [...started, ...route.trips.slice(current + 1).map(tripAhead)]
  })
  const unassigned = setAside(day, plan.unassigned, partsOn({ stops: missed }), { code: 'missed' })
  return withTrips({ ...plan, now: progress.now, unassigned }, trips)
}

/** Back to a plan of which nothing has been driven. */
export function withoutProgress(day: Day, plan: Plan): Plan {
  const stranded = (plan.brokenDown ?? []).filter(({ trips }) => trips?.some((trip) => trip.left))
  const { now: _, ...whole } = stranded.reduce((own, { vehicle }) => returnToService(day, own, vehicle), plan)
  const ahead: Plan = { ...whole, trips: whole.trips.map(tripAhead) }
  return stranded.reduce((own, broken) => breakDown(day, own, broken), ahead)
}

function tripsThatLeft(itinerary: Itinerary, current: number, { now, done }: Progress): Trip[] {
  const byNow = (time: Minutes) => Math.min(time, now)
  let breakAt: Minutes | undefined
  const trips = itinerary.route.trips.slice(0, current + 1).map((trip, number): Trip => {
    const stretch = itinerary.trips[number]
    const served = activitiesOf(stretch, 'serve')
    const next = trip.stops.findLastIndex((stop) => done.has(stop)) + 1
    const finished = served
      .filter(({ leg }) => done.has(trip.stops[leg]))
      .map(({ leg, arrival, start, end }) => {
        const stillThere = number === current && leg === next - 1 && start <= now
        const times = { arrival: byNow(arrival), start: byNow(start), end: stillThere ? end : byNow(end) }
        return { ...trip.stops[leg], done: times }
      })
    const ahead = number === current ? trip.stops.filter((stop) => !done.has(stop)).map(stopAhead) : []
    const turnsBack = number === current && finished.length < next
    const onLeg = stretch.activities.filter(({ leg }) => leg === next)
    const heading = turnsBack ? undefined : headingOn(onLeg, now, ahead.length > 0)

    const pause = activitiesOf(stretch, 'break').find(({ leg }) => leg <= next)
    if (pause && pause.start < Math.max(now, heading?.arrival ?? 0)) breakAt = pause.start
    const [{ load, volume }] = activitiesOf(stretch, 'depart')
    const left = { at: byNow(stretch.departure), quantity: load.total, volume: volume.total }
    const keepsHeading = heading && (number === current || next === trip.stops.length)
    return { ...trip, stops: [...finished, ...ahead], left: { ...left, ...(keepsHeading && { heading }) } }
  })
  const [first, ...later] = trips.filter((trip) => trip.stops.length > 0)
  return [breakAt === undefined ? first : { ...first, left: { ...first.left!, breakAt } }, ...later]
}

/** Where the vehicle is going on this leg, if it has set off. A stop that is overdue is reached now. */
function headingOn(leg: Activity[], now: Minutes, toStop: boolean): Departure['heading'] {
  const [drive] = activitiesOf({ activities: leg }, 'drive')
  if (!drive || drive.start >= now) return undefined
  const overdue = toStop && activitiesOf({ activities: leg }, 'serve')[0].start < now
  return { site: drive.site.id, arrival: overdue ? now : drive.end }
}
