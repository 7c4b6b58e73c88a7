/** Where, when and with what load the vehicles that have left go on. */
import { sum } from '../../domain/collections'
import { activitiesOf } from '../../domain/evaluation/activity'
import { evaluateRoute } from '../../domain/evaluation/evaluate'
import { itineraryOf } from '../../domain/evaluation/itinerary'
import { tripLoads, volumeOf } from '../../domain/evaluation/loads'
import { deliveriesOn, goesOnAt, restedAt } from '../../domain/evaluation/readiness'
import { wayTo, whereaboutsOf, type Whereabouts } from '../../domain/evaluation/whereabouts'
import { currentTrip, homeDepot, indexDay, isOnTheRoad, vehicleOf } from '../../domain/model'
import type { Day, Part, Route, Stop, Travel, Trip } from '../../domain/model'
import { VOLUME_SLACK } from '../../domain/rules/volume'
import type { StartedVehicle } from '../problem/started-vehicle'
import { stopsWith } from './earlier-routes'

/** `next` is the site of the stop that the driver expects to make next. */
type StartingPoint = Whereabouts & { next?: number }

/** Any other next stop takes a call to the driver, so it has to save this distance. */
const DIVERSION = 1

export type Onward = Omit<Required<StartedVehicle>['out'], 'site'> & { from: StartingPoint }

/** On the trip that it is on. */
export const stopsAhead = (route: Route): Stop[] => route.trips[currentTrip(route)].stops.filter((stop) => !stop.done)

/** The route up to the trip that it is on, with these stops after that trip's done ones. */
export function upToNow(route: Route, ahead: Stop[] = []): Trip[] {
  const trips = route.trips.slice(0, currentTrip(route) + 1)
  const trip = trips[trips.length - 1]
  return trips.with(-1, { ...trip, stops: [...trip.stops.filter((stop) => stop.done), ...ahead] })
}

/** From where it is now. `toPlace` is what the search has to put on this trip. */
export function fromTheRoad(day: Day, route: Route, toPlace: Part[]): Onward {
  const index = indexDay(day)
  const deliveries = toPlace.filter(({ order }) => index.order(order).type === 'delivery')
  const type = index.groupOf(route)
  const trip = upToNow(route).at(-1)!
  const { depot, heading, unloaded } = trip.left!
  const next = stopsAhead(route).at(0)
  const { loads, volumes } = tripLoads(index, trip)
  const quantity = loads.at(-1)!.total - sum(deliveries, (part) => part.quantity)
  const volume = Math.max(0, volumes.at(-1)!.total - sum(deliveries, (part) => volumeOf(index.order(part.order), part)))
  const open = !unloaded && quantity <= type.capacity && volume <= (type.volume ?? Infinity)
  return {
    from: {
      ...whereaboutsOf(day, trip.stops.at(-1)?.customer ?? depot, heading),
      next: next && index.site(next.customer),
    },
    start: goesOnAt(type, route, homeDepot(day, type).id),
    rested: restedAt(type, route) > 0,
    ...(open ? { open, quantity, volume } : CLOSED),
  }
}

const CLOSED = { open: false, quantity: 0, volume: 0 }

/** From its depot, once it has made these stops. */
export function afterTrip(day: Day, travel: Travel, route: Route, stops: Stop[]): Onward {
  const trips = upToNow(route, stops)
  const itinerary = itineraryOf(day, travel, { ...route, trips: [...trips, { ...vehicleOf(route), stops: [] }] })
  const [back] = activitiesOf(itinerary.trips[trips.length - 1], 'return')
  const taken = restedAt(itinerary.type, route) > 0
  const pause = activitiesOf(itinerary, 'break').find(({ start }) => taken || start < back.end)
  const from = whereaboutsOf(day, back.site.id)
  return { from, start: Math.max(back.end, pause?.end ?? 0), rested: pause !== undefined, ...CLOSED }
}

/** The stops ahead without the pickups that no longer fit, as when refused goods take up their room. */
export function withinCapacity(day: Day, route: Route, stops: Stop[]): Stop[] {
  const index = indexDay(day)
  const { capacity, volume = Infinity } = index.groupOf(route)
  const kept = stops.map((stop) => ({ ...stop, parts: deliveriesOn(day, { stops: [stop] }) }))
  const fitsFrom = (place: number) => {
    const trip = upToNow(route, kept).at(-1)!
    const { loads, volumes } = tripLoads(index, trip)
    const after = trip.stops.indexOf(kept[place]) + 1
    return loads.every(
      ({ total }, leg) => leg < after || (total <= capacity && volumes[leg].total <= volume + VOLUME_SLACK),
    )
  }
  for (const [place, { parts }] of stops.entries())
    for (const part of parts.filter((own) => !kept[place].parts.includes(own))) {
      kept[place].parts.push(part)
      if (!fitsFrom(place)) kept[place].parts.pop()
    }
  return stopsWith(stops, (part, stop) => (kept[stops.indexOf(stop)].parts.includes(part) ? [part] : []))
}

/** A trip that cannot keep every rule still makes its deliveries, but breaks none for a pickup. */
export function withoutHopelessPickups(day: Day, travel: Travel, route: Route, stops: Stop[]): Stop[] {
  const { violations } = evaluateRoute(day, travel, { ...route, trips: upToNow(route, stops) })
  const faulty = new Set(violations.flatMap(({ at }) => (at.kind === 'serve' ? at.site.id : [])))
  const isWorthIt = (stop: Stop) => !faulty.has(stop.customer) || deliveriesOn(day, { stops: [stop] }).length > 0
  return withinCapacity(day, route, stops.filter(isWorthIt))
}

/** A lock cannot make a pickup fit. */
export function lockedRoute(day: Day, route: Route): Route {
  if (!route.trips.some(isOnTheRoad)) return route
  const trips = [
    ...upToNow(route, withinCapacity(day, route, stopsAhead(route))),
    ...route.trips.slice(currentTrip(route) + 1),
  ]
  return { ...route, trips }
}

/** The day with a further site for each of these places, so that a search can start there as at any other. */
export function withStartingPoints(day: Day, travel: Travel, points: StartingPoint[]): { day: Day; travel: Travel } {
  if (points.length === 0) return { day, travel }
  const { sites } = indexDay(day)
  const further = points.map(({ site }, place) => ({ id: `\0${place}`, position: sites[site].position }))
  // Nothing drives to one of them. Its column repeats its row, which keeps a symmetric table so.
  const extended = (measure: keyof Travel) => (from: number, to: number) => {
    const [site, point] = from < to ? [from, to - sites.length] : [to, from - sites.length]
    if (point < 0) return travel[measure](from, to)
    if (site >= sites.length) return 0
    const { next = site } = points[point]
    const diverts = measure === 'distance' && site !== next && site > 0 && site <= day.customers.length
    return wayTo(travel, points[point], site)[measure] + (diverts ? DIVERSION : 0)
  }
  return {
    day: { ...day, formerSites: [...(day.formerSites ?? []), ...further] },
    travel: { distance: extended('distance'), minutes: extended('minutes') },
  }
}
