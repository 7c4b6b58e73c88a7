import { routeOf, tripOfStop, tripsOf, type Day, type Plan, type Travel } from '../model'
import { bestMoveTo, PLACES_TRIED, previewChange, previewMove, type MovePreview } from './move-preview'
import { moveStop, moveRefusal, partsOf, type StopRef, type Destination, type Movable } from './plan-moves'

/** One stop, order or trip, or several stops that move together. */
export type MoveSource = Movable | StopRef[]

/** A destination, or a vehicle on which the best place is chosen. */
export type Aim = Destination | { to: 'vehicle'; vehicle: number }

/** Has one of the two, or neither when there is nothing to say. */
export interface Attempt {
  preview?: MovePreview
  refusal?: string
}

/** A group shares this many tries, so that a large one is previewed about as fast as a small one. */
const PLACES_FOR_GROUP = 60

export const isGroup = (source: MoveSource): source is StopRef[] => Array.isArray(source)

/** Why it cannot move at all. */
export const sourceRefusal = (day: Day, plan: Plan, source: MoveSource): string | undefined =>
  [source]
    .flat()
    .map((moved) => moveRefusal(day, plan, moved))
    .find(Boolean)

/** The place just before a stop, or with `offset` 1 just after it, on that stop's trip. */
export const placeAt = (plan: Plan, { vehicle, stop }: Required<StopRef>['from'], offset = 0) =>
  ({ to: 'route', vehicle, before: stop + offset, trip: tripOfStop(routeOf(plan, vehicle), stop)! }) as const

/**
 * Finds the goods of `source` in a later plan, in which stops may have shifted or been joined. Yields what to move,
 * each time in the plan as it is by then: the whole stop, or order by order if it has gained others.
 */
export function* follow(day: Day, first: Plan, source: StopRef, latest: () => Plan): Generator<StopRef> {
  const orders = partsOf(day, first, source).map((part) => part.order)
  const locate = (order: string): StopRef => {
    if (!source.from) return { customer: source.customer }
    const { vehicle } = source.from
    const { stops } = routeOf(latest(), vehicle)
    const same = stops.indexOf(routeOf(first, vehicle).stops[source.from.stop])
    const stop = same < 0 ? stops.findIndex(({ parts }) => parts.some((part) => part.order === order)) : same
    return { customer: source.customer, from: { vehicle, stop } }
  }
  const whole = locate(orders[0])
  if (partsOf(day, latest(), whole).every((part) => orders.includes(part.order))) yield whole
  else for (const order of orders) yield { ...locate(order), order }
}

/** The stop that a move has made or added to. Every other stop of the customer keeps its identity. */
export function landing(before: Plan, after: Plan, { customer }: StopRef, destination: Destination): StopRef {
  if (destination.to === 'unassigned') return { customer }
  const { vehicle, stops } = routeOf(after, ('vehicle' in destination ? destination : after.trips.at(-1)!).vehicle)
  const old = new Set(tripsOf(before).flatMap((trip) => (trip.vehicle === vehicle ? trip.stops : [])))
  const stop = stops.findIndex((own) => own.customer === customer && !old.has(own))
  return { customer, from: { vehicle, stop } }
}

function tryOne(day: Day, travel: Travel, plan: Plan, moved: Movable, aim: Aim, places?: number): Attempt {
  if (aim.to !== 'vehicle') {
    const refusal = moveRefusal(day, plan, moved, aim)
    return refusal ? { refusal } : { preview: previewMove(day, travel, plan, moved, aim) }
  }
  const preview = bestMoveTo(day, travel, plan, moved, aim.vehicle, places)
  return preview ? { preview } : { refusal: moveRefusal(day, plan, moved, { ...aim, to: 'route', before: Infinity }) }
}

/**
 * All move, or none. On a vehicle, each takes its best place, and those already there stay.
 * At an exact place, they follow one another in the order given.
 */
function tryGroup(day: Day, travel: Travel, first: Plan, group: StopRef[], aim: Aim): Attempt {
  const places = Math.min(PLACES_TRIED, Math.ceil(PLACES_FOR_GROUP / group.length))
  const staysPut = ({ from }: StopRef) =>
    aim.to === 'vehicle' ? from?.vehicle === aim.vehicle : aim.to === 'unassigned' && !from
  let [plan, next] = [first, aim]
  for (const member of group.filter((stop) => !staysPut(stop)))
    for (const source of follow(day, first, member, () => plan)) {
      const best = next.to === 'vehicle' ? tryOne(day, travel, plan, source, next, places) : {}
      const destination = next.to === 'vehicle' ? best.preview?.destination : next
      const refusal = destination ? moveRefusal(day, plan, source, destination) : best.refusal
      if (!destination || refusal) return { refusal }
      const before = plan
      plan = best.preview?.plan ?? moveStop(day, plan, source, destination)
      if (next.to === 'vehicle' || next.to === 'unassigned') continue
      const at = landing(before, plan, source, destination).from!
      next = next.to === 'new-vehicle' ? { to: 'vehicle', vehicle: at.vehicle } : placeAt(plan, at, 1)
    }
  const destination: Destination = aim.to === 'vehicle' ? { ...aim, to: 'route', before: 0 } : aim
  return { preview: previewChange(day, travel, [first, plan], group, destination) }
}

/** What a move would do, or why it is not allowed. */
export const tryMove = (day: Day, travel: Travel, plan: Plan, source: MoveSource, aim: Aim): Attempt =>
  isGroup(source) ? tryGroup(day, travel, plan, source, aim) : tryOne(day, travel, plan, source, aim)
