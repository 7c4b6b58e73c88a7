import { groupBy, sum } from '../collections'
import { indexDay, routeOf, routesOf, tripOfStop, tripsOf, type Day, type Plan, type Travel } from '../model'
import { follow, sourceRefusal, landing, placeAt, type Attempt } from './group-moves'
import { byMerit, nearestPlaces, previewChange, type MovePreview } from './move-preview'
import { moveStop, moveRefusal, partsOf, withTrips, type StopRef, type Destination } from './plan-moves'

/** How many of the nearest stops are tried as partners, and how many places on its new trip for each of the two. */
const PARTNERS_TRIED = 60
const PLACES_TRIED = 5

export interface Swap {
  partner: StopRef
  preview: MovePreview
}

const placeOf = (plan: Plan, { from }: StopRef): Destination => (from ? placeAt(plan, from) : { to: 'unassigned' })

const tripOf = (plan: Plan, { from }: StopRef) =>
  from && routeOf(plan, from.vehicle).trips[tripOfStop(routeOf(plan, from.vehicle), from.stop)!]

export function swapRefusal(day: Day, plan: Plan, a: StopRef, b: StopRef): string | undefined {
  if (!a.from && !b.from) return 'Both are unassigned.'
  if (a.customer === b.customer) return 'Both are at the same customer.'
  return (
    sourceRefusal(day, plan, [a, b]) ??
    moveRefusal(day, plan, a, placeOf(plan, b)) ??
    moveRefusal(day, plan, b, placeOf(plan, a))
  )
}

/** Each takes the other's exact place. */
function exchange(day: Day, plan: Plan, a: StopRef, b: StopRef): Plan {
  const [tripA, tripB] = [tripOf(plan, a), tripOf(plan, b)]
  // A trip that is emptied is gone, and with it perhaps a vehicle's number and name.
  const empties = (source: StopRef, trip = tripOf(plan, source)) =>
    trip?.stops.length === 1 && partsOf(day, plan, source).length === trip.stops[0].parts.length
  if (empties(a) && empties(b)) {
    const trips = tripsOf(plan).map((trip) =>
      trip === tripA ? { ...trip, stops: tripB!.stops } : trip === tripB ? { ...trip, stops: tripA!.stops } : trip,
    )
    return withTrips(plan, trips)
  }
  if (empties(a) || (!b.from && a.from)) return exchange(day, plan, b, a)

  let moved = moveStop(day, plan, a, placeOf(plan, b))
  let destination = placeOf(plan, a)
  if (destination.to === 'route') {
    const { vehicle, before, trip } = destination
    const { trips } = routeOf(moved, vehicle)
    const start = sum(trips.slice(0, trip), ({ stops }) => stops.length)
    const shifted = before + Number(b.from!.vehicle === vehicle && b.from!.stop < before)
    // Neighbours that were joined may have shortened the trip.
    destination = { ...destination, before: Math.max(start, Math.min(shifted, start + trips[trip!].stops.length)) }
  }
  for (const source of follow(day, plan, b, () => moved)) {
    const before = moved
    moved = moveStop(day, moved, source, destination)
    destination = placeOf(moved, landing(before, moved, source, destination))
  }
  return moved
}

/** Where the goods of `source` are on the trip that they have been swapped to. */
function arrival(day: Day, [plan, swapped]: Plan[], source: StopRef, place: Destination): StopRef | undefined {
  if (place.to !== 'route') return undefined
  const [{ order }] = partsOf(day, plan, source)
  const { trips, stops } = routeOf(swapped, place.vehicle)
  const stop = trips[place.trip!].stops.find(({ parts }) => parts.some((part) => part.order === order))!
  return { customer: source.customer, from: { vehicle: place.vehicle, stop: stops.indexOf(stop) } }
}

/**
 * On one trip, two stops change places. Otherwise each joins the other's trip, at a better place than the other's if
 * there is one. One of them may be unassigned, and then the other becomes so.
 */
export function trySwap(day: Day, travel: Travel, plan: Plan, a: StopRef, b: StopRef): Attempt {
  const refusal = swapRefusal(day, plan, a, b)
  if (refusal) return { refusal }
  const judged = (swapped: Plan) => previewChange(day, travel, [plan, swapped], [a, b], placeOf(plan, b))
  let preview = judged(exchange(day, plan, a, b))
  if (tripOf(plan, a) === tripOf(plan, b)) return { preview }
  for (const [source, other] of [
    [a, b],
    [b, a],
  ]) {
    const [swapped, place] = [preview.plan, placeOf(plan, other)]
    const arrived = arrival(day, [plan, swapped], source, place)
    if (!arrived || place.to !== 'route') continue
    const others = nearestPlaces(day, travel, swapped, arrived, place.vehicle)
      .filter((near) => near.trip === place.trip && !moveRefusal(day, swapped, arrived, near))
      .slice(0, PLACES_TRIED)
      .map((near) => judged(moveStop(day, swapped, arrived, near)))
    preview = [preview, ...others].sort(byMerit)[0]
  }
  return { preview }
}

/** The swaps with the nearest stops of other trips and the nearest unassigned customers, best first. */
export function bestSwaps(day: Day, travel: Travel, plan: Plan, source: StopRef): Swap[] {
  const { site, order } = indexDay(day)
  const own = tripOf(plan, source)
  const served = routesOf(plan).flatMap(({ vehicle, stops }) =>
    stops.map(({ customer }, stop): StopRef => ({ customer, from: { vehicle, stop } })),
  )
  const left = [...groupBy(plan.unassigned, (part) => order(part.order).customer).keys()]
  const gap = ({ customer }: StopRef) => travel.distance(site(source.customer), site(customer))
  function nearest(partners: StopRef[], most: number): Swap[] {
    const found: Swap[] = []
    for (const partner of partners.sort((a, b) => gap(a) - gap(b))) {
      const preview = tripOf(plan, partner) !== own && trySwap(day, travel, plan, source, partner).preview
      if (preview && found.push({ partner, preview }) >= most) break
    }
    return found
  }
  const swaps = [
    ...nearest(served, PARTNERS_TRIED),
    ...nearest(
      left.map((customer) => ({ customer })),
      PARTNERS_TRIED / 3,
    ),
  ]
  // A swap that leaves the stop unserved may be shorter, but is seldom what is wanted.
  const rank = ({ partner, preview }: Swap) => Number(preview.violations.length > 0) * 2 + Number(!partner.from)
  return swaps.sort((a, b) => rank(a) - rank(b) || byExcess(a.preview, b.preview) || byMerit(a.preview, b.preview))
}

const overload = ({ violations }: MovePreview) =>
  sum(violations, ({ rule, value, limit }) => (rule === 'capacity' ? value - limit : 0))

/** Among swaps that break as many rules, the smaller overload is the easier to put right. */
const byExcess = (a: MovePreview, b: MovePreview) =>
  a.violations.length - b.violations.length || overload(a) - overload(b)
