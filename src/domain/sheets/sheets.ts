import { groupBy } from '../collections'
import { activitiesOf, onSameLeg, type Activity } from '../evaluation/activity'
import { evaluate, type EvaluatedRoute, type Evaluation } from '../evaluation/evaluate'
import type { Stretch } from '../evaluation/itinerary'
import { volumeOf } from '../evaluation/loads'
import { InputError } from '../input-error'
import { allowsReloads, indexDay, skillsFor, travelOf } from '../model'
import type { Customer, Day, LegShapes, Minutes, Named, Order, Part, PlannedDay, Quantity } from '../model'
import type { Site, Unassigned } from '../model'
import { takesFerry } from '../roads/ferries'
import { violationText } from '../rules/messages'

/** An order, or the part of it that is meant here. */
export interface SheetOrder {
  order: Order
  quantity: Quantity
  volume?: Quantity
}

/** A stop, or the depot at either end of a trip. */
export interface Visit {
  kind: 'start' | 'stop' | 'end'
  /** From 1 through the vehicle's day; 0 at the depot. */
  number: number
  site: Customer
  /** False at a stop, and at the end of a day that ends at the last stop. */
  atDepot: boolean
  dropped: SheetOrder[]
  collected: SheetOrder[]
  /** The customer's orders that no vehicle has. */
  leftOut: SheetOrder[]
  /** It lies behind the driver. */
  done: boolean
  arrival?: Minutes
  wait: Minutes
  departure?: Minutes
  /** On leaving; at the end, what comes back. */
  load: Quantity
  volume: Quantity
  /** Of the leg that leads here. */
  legDistance: number
  byFerry: boolean
  runningDistance: number
  /** The other vehicles that call at this customer. */
  sharedWith: Pick<Named, 'vehicle' | 'name'>[]
  /** This vehicle's next stop at the same customer, and its trip from 1. */
  again?: { stop: number; trip: number }
  brokenRules: string[]
}

export interface Pause {
  kind: 'break' | 'reload'
  start: Minutes
  end: Minutes
  /** Absent for a break on the way. */
  site?: Site
  done: boolean
}

/** A trip, or a vehicle's whole day. */
export interface StretchSheet extends Stretch {
  /** For each trip: the depot, the stops, and where it ends. */
  visits: Visit[]
}

export interface TripSheet extends StretchSheet {
  /** From 1. */
  number: number
  pauses: Pause[]
}

export interface VehicleSheet extends EvaluatedRoute, StretchSheet {
  trips: TripSheet[]
}

export interface LeftOrder extends SheetOrder, Pick<Unassigned, 'reason' | 'message' | 'cause'> {
  site: Site
}

/** What every export and the print layout show. The summary and the violations are always of the whole plan. */
export interface Sheets extends Pick<Evaluation, 'summary' | 'violations'> {
  day: Day
  vehicles: VehicleSheet[]
  unassigned: LeftOrder[]
}

/** With `vehicle`, only that vehicle's sheet. */
export function sheetsOf({ day, plan, table, shapes }: PlannedDay, vehicle?: number): Sheets {
  const evaluation = evaluate(day, travelOf(day, table), plan)
  const leftAt = groupBy(
    plan.unassigned.map((part) => sheetOrder(day, part)),
    ({ order }) => order.customer,
  )
  const callers = new Map(evaluation.routes.map(({ route: { vehicle, name } }) => [vehicle, { vehicle, name }]))
  const callersAt = (customer: string) => (evaluation.vehiclesAt.get(customer) ?? []).map((own) => callers.get(own)!)
  const vehicles = evaluation.routes
    .filter(({ route }) => vehicle === undefined || route.vehicle === vehicle)
    .map((evaluated) => vehicleSheet(day, evaluated, { callersAt, leftAt }, shapes))
  if (vehicle !== undefined && vehicles.length === 0) throw new InputError(`The plan has no vehicle ${vehicle}.`)
  const unassigned = (vehicle === undefined ? plan.unassigned : []).map(({ reason, message, cause, ...part }) => {
    const left = sheetOrder(day, part)
    return { ...left, site: indexDay(day).customer(left.order.customer), reason, message, cause }
  })
  return { day, vehicles, unassigned, summary: evaluation.summary, violations: evaluation.violations }
}

/** Its skills include those that its customer always needs. */
function sheetOrder(day: Day, part: Part): SheetOrder {
  const own = indexDay(day).order(part.order)
  const order = indexDay(day).customer(own.customer).skills?.length ? { ...own, skills: skillsFor(day, own) } : own
  return { order, quantity: part.quantity, volume: order.volume === undefined ? undefined : volumeOf(order, part) }
}

/** What a sheet tells of the rest of the plan, by customer. */
interface Elsewhere {
  callersAt(customer: string): Visit['sharedWith']
  leftAt: Map<string, SheetOrder[]>
}

function vehicleSheet(
  day: Day,
  evaluated: EvaluatedRoute,
  { callersAt, leftAt }: Elsewhere,
  shapes?: LegShapes,
): VehicleSheet {
  const visitOf = new Map<Activity, Visit>()
  const lastCalls = new Map<string, Visit>()
  const hasLeft = (trip: number) => Boolean(evaluated.route.trips.at(trip)?.left)
  let legDistance = 0
  let byFerry = false
  let runningDistance = 0
  const trips = evaluated.trips.map((trip, place): TripSheet => {
    const visits: Visit[] = []
    for (const activity of trip.activities) {
      if (activity.kind === 'drive') runningDistance += legDistance = activity.distance
      if (activity.kind === 'drive') byFerry = takesFerry(activity, shapes)
      // An overload stands beside the load that causes it, at the place before.
      if (activity.kind !== 'depart' && activity.kind !== 'serve' && activity.kind !== 'return') {
        visitOf.set(activity, visits[visits.length - 1])
        continue
      }
      const stop = activity.kind === 'serve' ? activity : undefined
      const orders = (stop?.parts ?? []).map((part) => sheetOrder(day, part))
      visits.push({
        kind: VISIT_KINDS[activity.kind],
        number: stop ? stop.stop + 1 : 0,
        site: activity.site,
        atDepot: activity.kind === 'return' ? activity.atDepot : !stop,
        dropped: orders.filter(({ order }) => order.type === 'delivery'),
        collected: orders.filter(({ order }) => order.type === 'pickup'),
        leftOut: (stop && leftAt.get(stop.site.id)) ?? [],
        done: Boolean(activity.done) || hasLeft(activity.kind === 'depart' ? place : place + 1),
        arrival: activity.kind === 'depart' ? undefined : (stop?.arrival ?? activity.start),
        wait: stop ? stop.start - stop.arrival : 0,
        departure: activity.kind === 'return' ? undefined : activity.end,
        load: activity.load.total,
        volume: activity.volume.total,
        legDistance,
        byFerry,
        runningDistance,
        sharedWith: stop ? callersAt(stop.site.id).filter(({ vehicle }) => vehicle !== evaluated.route.vehicle) : [],
        brokenRules: [],
      })
      visitOf.set(activity, visits[visits.length - 1])
      if (stop) {
        const earlier = lastCalls.get(stop.site.id)
        if (earlier) earlier.again = { stop: stop.stop + 1, trip: place + 1 }
        lastCalls.set(stop.site.id, visits[visits.length - 1])
      }
      legDistance = 0
      byFerry = false
    }
    return { ...trip, number: place + 1, visits, pauses: pausesOf(trip, hasLeft(place + 1)) }
  })
  for (const violation of evaluated.violations)
    visitOf.get(violation.at)?.brokenRules.push(violationText(day, violation))
  return { ...evaluated, trips, visits: trips.flatMap((trip) => trip.visits) }
}

const VISIT_KINDS = { depart: 'start', serve: 'stop', return: 'end' } as const

const pausesOf = (trip: Stretch, isOver: boolean): Pause[] =>
  activitiesOf(trip, 'break', 'reload').map((pause) => {
    const { kind, start, end, site } = pause
    const onTheWay = activitiesOf(trip, 'drive').some((drive) => onSameLeg(drive, pause) && start < drive.end)
    return { kind, start, end, site: onTheWay ? undefined : site, done: isOver || Boolean(pause.done) }
  })

export const isPause = (step: Visit | Pause): step is Pause => step.kind === 'break' || step.kind === 'reload'

export const timeOf = (step: Visit | Pause): Minutes =>
  isPause(step) ? step.start : (step.arrival ?? step.departure ?? 0)

/** The visits and pauses in the order in which they begin. */
export const stepsOf = ({ visits, pauses }: TripSheet): (Visit | Pause)[] =>
  [...visits, ...pauses].sort((a, b) => timeOf(a) - timeOf(b))

/** Whether trips need numbers. An edit can add a trip that the day does not allow. */
export const hasTrips = ({ day, summary }: Sheets): boolean => allowsReloads(day) || summary.trips > summary.vehicles

export const stopsOf = ({ visits }: StretchSheet) =>
  visits.filter((visit): visit is Visit & Required<Pick<Visit, 'arrival' | 'departure'>> => visit.kind === 'stop')

/** The stops with something to drop, last stop first: what comes off first goes on last. */
export const loadingOrder = (trip: TripSheet): Visit[] =>
  stopsOf(trip)
    .filter((stop) => stop.dropped.length > 0)
    .reverse()
