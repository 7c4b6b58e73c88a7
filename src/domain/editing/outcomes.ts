/** The dispatcher's marks of how a stop went, and of a driver who is late. */
import { groupBy } from '../collections'
import { activitiesOf } from '../evaluation/activity'
import { itineraryOf } from '../evaluation/itinerary'
import { InputError } from '../input-error'
import { currentTrip, doneCount, indexDay, isSameVehicle, joinParts, routeOf, sitesOf, sitesPassed } from '../model'
import { tripsOf, vehicleOf, withFacts } from '../model'
import type { Day, DoneStop, FailedPart, Minutes, Outcome, Part, Plan, Stop, Travel, Unassigned } from '../model'
import { setAside, withTrips, type StopRef } from './plan-moves'

/** Takes the part off the list, if it is there among what was left out by hand. */
export function takeUnassigned(unassigned: Unassigned[], { order, quantity }: Part): boolean {
  const place = unassigned.findIndex(
    (own) => own.order === order && own.reason === 'by-hand' && own.quantity >= quantity,
  )
  if (place < 0) return false
  const rest = unassigned[place].quantity - quantity
  unassigned.splice(place, 1, ...(rest > 0 ? [{ ...unassigned[place], quantity: rest }] : []))
  return true
}

/** All that the driver came for, with how it went. */
export const outcomesAt = ({ parts, done }: Stop): (Part & { outcome?: Outcome })[] => [
  ...parts.map((part) => ({ ...part, ...(done && { outcome: 'served' as const }) })),
  ...(done?.failed ?? []),
]

/**
 * Says how a done stop went, or one order of it. An order that failed becomes unassigned, and re-planning leaves it so
 * until the dispatcher moves it. Marking it as served corrects the mistake.
 */
export function markOutcome(day: Day, plan: Plan, { from, order }: StopRef, outcome: Outcome): Plan {
  const stop = from && routeOf(plan, from.vehicle).stops[from.stop]
  if (!stop?.done) throw new InputError('This stop is not done yet. Give the time first.')
  const changes = (part: Part & { outcome?: Outcome }) =>
    (order ?? part.order) === part.order && part.outcome !== outcome
  const all = outcomesAt(stop)
  let unassigned = [...plan.unassigned]
  for (const part of all.filter(changes))
    if (part.outcome !== 'served' && !takeUnassigned(unassigned, part))
      throw new InputError(
        indexDay(day).hasOrder(part.order)
          ? `Order ${part.order} has been planned again or changed since. Move it to Unassigned first.`
          : `Order ${part.order} has been removed from the day, so its outcome stays as it is.`,
      )
  if (outcome !== 'served') unassigned = setAside(day, unassigned, all.filter(changes), { code: outcome })

  const marked = all.map((part) => (changes(part) ? { ...part, outcome } : part))
  const byOutcome = groupBy(marked, (part) => part.outcome === 'served')
  const [{ failed: _, ...call }, failed] = [stop.done, byOutcome.get(false) as FailedPart[] | undefined]
  const corrected: DoneStop = {
    customer: stop.customer,
    parts: joinParts(byOutcome.get(true) ?? []),
    done: { ...call, ...(failed && { failed }) },
  }
  const trips = (plan.facts?.trips ?? []).map((trip) =>
    trip.stops.some((own) => own === stop)
      ? { ...trip, stops: trip.stops.map((own) => (own === stop ? corrected : own)) }
      : trip,
  )
  const result = withFacts({ ...plan, unassigned }, { trips, sites: sitesPassed(trips, sitesOf(day)) })
  return withTrips(result, tripsOf(result))
}

/** The driver's next arrival, or departure from the depot, is this much later. It replaces a delay that has not passed. */
export function markLate(day: Day, travel: Travel, plan: Plan, vehicle: number, minutes: Minutes): Plan {
  const route = routeOf(plan, vehicle)
  if (route.now === undefined) throw new InputError('The day has not begun. Give the time first.')
  const others = (plan.facts?.delays ?? []).filter((delay) => !isSameVehicle(delay, route))
  const onTime = withFacts(plan, { delays: others })
  const from = route.delay ? route.delay.until - route.delay.minutes : nextMove(day, travel, onTime, vehicle)
  const until = from + minutes
  if (minutes <= 0 || until <= route.now) return onTime
  return withFacts(plan, { delays: [...others, { ...vehicleOf(route), minutes, until }] })
}

/** When the vehicle would next drive on, leave the depot or begin a service that it is waiting for. */
function nextMove(day: Day, travel: Travel, plan: Plan, vehicle: number): Minutes {
  const { route, trips } = itineraryOf(day, travel, routeOf(plan, vehicle))
  const current = currentTrip(route)
  const left = route.trips[current]?.left
  if (!left || left.unloaded) return Math.max(route.now!, trips.at(current + 1)?.departure ?? 0)
  const leg = doneCount(route.trips[current])
  const [drive, serve] = activitiesOf(trips[current], 'drive', 'serve').filter((step) => step.leg === leg)
  if (drive?.kind !== 'drive') return route.now!
  return Math.max(route.now!, drive.end <= route.now! && serve ? serve.start : (drive.resumed?.at ?? drive.start))
}
