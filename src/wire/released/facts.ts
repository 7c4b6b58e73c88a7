/** A released plan keeps what has happened inside its trips. */
import { groupBy } from '../../domain/collections'
import { sameValue } from '../../domain/editing/day-changes'
import { brokenDownIn, doneCount, joinParts, partsOn, sitesPassed, tripsAhead, tripsOf } from '../../domain/model'
import { vehicleOf, withFacts, withVehicle } from '../../domain/model'
import type { Call, Day, Delay, Departure, DoneStop, DrivenTrip, Facts, Heading, Minutes } from '../../domain/model'
import type { Plan, PlannedStop, PlannedTrip, PlannedVehicle, Roster, Trip } from '../../domain/model'

export interface MixedTrip extends PlannedVehicle {
  stops: (PlannedStop & { done?: Pick<Call, 'arrival' | 'start' | 'end'> })[]
  locked?: boolean
  left?: Pick<Departure, 'at' | 'quantity' | 'volume' | 'breakAt'> & {
    heading?: Pick<Heading, 'site' | 'arrival'>
    stranded?: boolean
  }
}

export interface MixedPlan extends Omit<Plan, 'trips' | 'facts'> {
  trips: MixedTrip[]
  /** With its whole trips as they were. */
  brokenDown?: (PlannedVehicle & { trips?: MixedTrip[] })[]
  now?: Minutes
}

/** A day that has not been checked yet may lack anything but its fleet. */
export type KnownDay = Roster &
  Partial<Pick<Day, 'depot' | 'otherDepots' | 'formerSites' | 'customers' | 'orders' | 'rules'>>

/** A release has no stop at which nothing changed hands, and no trip without stops. */
export function withFactsInside({ facts, ...plan }: Plan): MixedPlan {
  if (!facts) return plan
  const brokenDown = facts.brokenDown?.map(({ trips, ...own }) => {
    const driven = facts.trips?.filter(({ vehicle }) => vehicle === own.vehicle)
    return { ...own, ...(trips && { trips: mixed(tripsOf({ trips, facts: { trips: driven } })) }) }
  })
  const { now } = facts
  return {
    ...plan,
    trips: mixed(tripsOf({ ...plan, facts })),
    ...(brokenDown && { brokenDown }),
    ...(now !== undefined && { now }),
  }
}

const mixed = (trips: Trip[]): MixedTrip[] =>
  trips
    .map(({ left, stranded, ...trip }): MixedTrip => {
      if (!left) return trip
      const stops = trip.stops.map(({ done, ...stop }) => ({
        ...stop,
        ...(done && { done: { arrival: done.arrival, start: done.start, end: done.end } }),
      }))
      const { at, quantity, volume, heading, breakAt } = left
      const rest = {
        ...(heading && !stranded && { heading: { site: heading.site, arrival: heading.arrival } }),
        ...(breakAt !== undefined && { breakAt }),
        ...(stranded && { stranded }),
      }
      return { ...trip, stops: stops.filter(({ parts }) => parts.length > 0), left: { at, quantity, volume, ...rest } }
    })
    .filter(({ stops }) => stops.length > 0)

/** The `known` facts are kept if the trips still agree with them, since they say more. */
export function withFactsApart(day: KnownDay, given: MixedPlan, known?: Facts): Plan {
  const { trips, brokenDown, now, ...plan } = given
  const ahead = (some: MixedTrip[]) => tripsAhead(some as Trip[])
  const broken = brokenDown?.map((own) => ({ ...own, ...(own.trips && { trips: ahead(own.trips) }) }))
  const bare = withFacts<Plan>(
    { trips: trips.some((trip) => trip.left) ? ahead(trips) : (trips as PlannedTrip[]), ...plan },
    { brokenDown: broken },
  )
  if (now === undefined && !trips.some((trip) => trip.left)) return bare
  if (!known || !agrees(given, known)) return withFacts(bare, factsOf(day, given))
  const vehicles = new Map([...trips, ...brokenDownIn(bare)].map((own) => [own.vehicle, own]))
  const driven = known.trips?.map((trip) => withVehicle(trip, vehicles.get(trip.vehicle) ?? trip))
  return withFacts(bare, { ...known, trips: driven, brokenDown: broken })
}

function agrees({ trips, now }: MixedPlan, known: Facts): boolean {
  const pastOf = (some: MixedTrip[]) =>
    some.flatMap(({ vehicle, stops }) => stops.filter((stop) => stop.done).map((stop) => ({ vehicle, ...stop })))
  const departures = (some: MixedTrip[]) => some.flatMap(({ vehicle, left }) => (left ? `${vehicle} ${left.at}` : []))
  const recorded = new Set(departures(known.trips ?? []))
  const isShown = new Set(departures(trips))
  const planned = new Set(
    trips
      .filter((trip) => !trip.left)
      .flatMap(partsOn)
      .map(({ order }) => order),
  )
  // A trip is missing if it has no stop to show, or if the program has taken back that it left.
  const isTakenBack = (trip: DrivenTrip) =>
    !isShown.has(departures([trip])[0]) &&
    !trip.left.unloaded &&
    trip.left.loaded.some(({ order }) => planned.has(order))
  const isBroken = ({ vehicle }: DrivenTrip) => known.brokenDown?.some((own) => own.vehicle === vehicle)
  return (
    now === known.now &&
    sameValue(pastOf(trips), pastOf(mixed(known.trips ?? []))) &&
    departures(trips).every((departure) => recorded.has(departure)) &&
    !known.trips?.some((trip) => !isBroken(trip) && isTakenBack(trip))
  )
}

function factsOf(day: KnownDay, { trips, brokenDown = [], now }: MixedPlan): Facts {
  const depots = [...(day.depot ? [day.depot] : []), ...(day.otherDepots ?? [])]
  const sites = [...depots, ...(day.customers ?? []), ...(day.formerSites ?? [])]
  const pickups = new Set(day.orders?.filter(({ type }) => type === 'pickup').map(({ id }) => id))
  const deliveriesOf = (trip: MixedTrip) => joinParts(partsOn(trip).filter(({ order }) => !pickups.has(order)))
  const byVehicle = groupBy(trips, (trip) => trip.vehicle)
  // These still list what was on board, and a trip that ended before its first stop.
  for (const { vehicle, trips } of brokenDown) if (trips?.some((trip) => trip.left)) byVehicle.set(vehicle, trips)
  const delays: Delay[] = []
  const driven = [...byVehicle.values()].flatMap((own) =>
    own.flatMap((trip, place): DrivenTrip[] => {
      if (!trip.left) return []
      const { at, quantity, volume, heading: to, breakAt } = trip.left
      const type = day.fleet.find(({ id }) => id === trip.vehicleType)
      const depot = (depots.find(({ id }) => id === type?.depot) ?? day.depot)?.id ?? ''
      const stops = trip.stops.slice(0, doneCount(trip)) as DoneStop[]
      const [from, setOff, time] = [stops.at(-1)?.customer ?? depot, stops.at(-1)?.done?.end ?? at, now ?? 0]
      const isKnown = sites.some(({ id }) => id === to?.site)
      const heading = to &&
        isKnown && {
          from,
          ...to,
          share: shareDriven(setOff, to.arrival, time, own[0].left?.breakAt, type?.break?.minutes),
        }
      // On its way to a place that is gone, it needs as long to come back as it has driven.
      const lost = to && !isKnown ? Math.min(time, to.arrival) - setOff : 0
      if (lost > 0 && !own.at(place + 1)?.left) delays.push({ ...vehicleOf(trip), minutes: lost, until: time + lost })
      const isBack = heading && heading.share === 1 && depots.some(({ id }) => id === heading.site)
      const left = {
        at,
        depot,
        loaded: deliveriesOf(trip),
        quantity,
        volume,
        ...(heading && { heading }),
        ...((isBack || own.at(place + 1)?.left) && { unloaded: true }),
        // A release also recorded a break that was only due before the next stop.
        ...(breakAt !== undefined && breakAt < time && { breakAt }),
      }
      return [{ ...vehicleOf(trip), stops, left }]
    }),
  )
  driven.sort((a, b) => a.vehicle - b.vehicle)
  // A release let a vehicle at its depot leave at once, so its next trip counts as loaded.
  const loading = [...groupBy(trips, (trip) => trip.vehicle)].flatMap(([vehicle, own]) => {
    const next = own.find((trip) => !trip.left)
    const minutes = day.fleet.find(({ id }) => id === next?.vehicleType)?.reloadMinutes ?? day.rules?.reloadMinutes
    const isOut = driven.some((trip) => trip.vehicle === vehicle && !trip.left.unloaded)
    if (!next || !minutes || isOut) return []
    return { ...vehicleOf(next), since: Math.max(0, (now ?? 0) - minutes), parts: deliveriesOf(next) }
  })
  return { now, trips: driven, loading, delays, sites: sitesPassed(driven, sites) }
}

/** By the time spent driving, so without any break between setting off and arriving. */
function shareDriven(setOff: Minutes, arrival: Minutes, now: Minutes, breakAt = -Infinity, breakMinutes = 0): number {
  if (arrival <= now) return 1
  const drivenBy = (time: Minutes) =>
    time - setOff - (breakAt >= setOff ? Math.max(0, Math.min(breakMinutes, time - breakAt)) : 0)
  return Math.min(1, Math.max(0, drivenBy(now) / drivenBy(arrival))) || 0
}
