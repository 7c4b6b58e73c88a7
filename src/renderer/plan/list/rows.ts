import { groupBy } from '../../../domain/collections'
import { isWholeTrip, type StopRef, type Movable } from '../../../domain/editing/plan-moves'
import type { Activity, ActivityOf } from '../../../domain/evaluation/activity'
import { violationsOnLeg, type EvaluatedRoute } from '../../../domain/evaluation/evaluate'
import type { Stretch } from '../../../domain/evaluation/itinerary'
import { SHORTAGE_NAMES } from '../../../domain/evaluation/shortfall'
import {
  brokenDownIn,
  indexDay,
  isListOfStops,
  likelyCause,
  named,
  shortageOf,
  shownOrderId,
  siteLabel,
  tripsOf,
  typeName,
  type Shortage,
} from '../../../domain/model'
import type { CauseCode, Day, Failure, Part, Quantity, Stop } from '../../../domain/model'
import type { Named, PlannedVehicle, Unassigned } from '../../../domain/model'
import { phoneMatcher } from '../../../domain/parsing/phone'
import { takesFerry } from '../../../domain/roads/ferries'
import { violationText } from '../../../domain/rules/messages'
import { routeArea } from '../../../domain/sheets/route-area'
import { showsTrips, type EvaluatedPlan } from '../../state/evaluated-plan'
import { type Selection } from '../../state/selection'
import { plain } from '../../ui/search'
import { arrangedRoutes, AS_PLANNED } from './arranging'
import { stepText, type Step } from './step-text'

interface RowBase {
  key: string
  /** From 1. */
  level: number
  /** Present on a row that has rows under it: its name in the set of open rows. */
  fold?: string
  open?: boolean
  /** What dragging it moves. */
  source?: Movable
  /** Where on the route a drop on this row goes. */
  position?: { before: number; trip: number }
  /** On a row at the edge of a trip or between two: the place among the trips where a drop makes a new one. */
  newTrip?: number
  selection: Selection
}

export type RowOf<Kind extends Row['kind']> = Row & { kind: Kind }

export type Row = RowBase &
  /** `aside` stands beside the name. It is the area, unless a name or a type leaves no room for that. */
  (
    | ({ kind: 'route'; aside?: string; areaLine?: string } & EvaluatedRoute)
    /** It stands for the trip's departure too. */
    | ({ kind: 'trip'; trip: number; capacity: Quantity; text: string } & Stretch)
    | { kind: 'depot'; activity: Step; text: string }
    /** A break, a reload or a wait for goods. */
    | { kind: 'pause'; activity: Step; text: string }
    | { kind: 'stop'; activity: ActivityOf<'serve'> }
    /** A rule that is broken on the leg to the next row. */
    | { kind: 'violation'; message: string }
    /** The leg to the next row has a crossing. */
    | { kind: 'ferry' }
    | { kind: 'order'; part: Part & { outcome?: Failure }; source: StopRef }
    | { kind: 'broken-down'; vehicle: Named }
    | { kind: 'unassigned'; orders: number }
    | { kind: 'left'; customer: string; parts: Unassigned[]; shortage?: Shortage; partly: boolean }
    | { kind: 'reason'; cause: CauseCode; message: string; advises: boolean }
  )

export const UNASSIGNED = 'unassigned'
export const routeFold = (vehicle: number): string => `route ${vehicle}`
/** Without a vehicle, the customer's row under Unassigned. */
export const stopFold = (vehicle: number | undefined, customer: string): string => `orders ${vehicle} ${customer}`

/** The list as flat rows. With a query, only the routes and stops that match it. */
export function buildRows(
  shown: EvaluatedPlan,
  open: ReadonlySet<string>,
  query = '',
  arrangement = AS_PLANNED,
): Row[] {
  const wanted = plain(query.trim())
  const isPhone = phoneMatcher(query)
  const matches = ({ customer, parts }: Stop) => {
    if (!wanted) return true
    const site = indexDay(shown.day).customer(customer)
    if (isPhone(site.phone) || parts.some((part) => isPhone(indexDay(shown.day).order(part.order).phone))) return true
    return [siteLabel(site), site.id, site.address, site.phone, ...parts.map((part) => part.order)].some((text) =>
      plain(text).includes(wanted),
    )
  }
  const view = { open, matches, searching: wanted !== '', withTrips: showsTrips(shown) }
  const hasNoRoute = ({ vehicle }: PlannedVehicle) => !tripsOf(shown.plan).some((trip) => trip.vehicle === vehicle)
  const brokenDown = view.searching
    ? []
    : brokenDownIn(shown.plan)
        .filter(hasNoRoute)
        .map((own) => named(shown.day, own))
  // A route that is found only by its name or its area is listed whole.
  const viewOf = ({ route }: EvaluatedRoute): View => {
    const names = view.searching ? [route.name, routeArea(shown.day, route)] : []
    const isFound = names.some((name) => name && plain(name).includes(wanted))
    return isFound && !route.stops.some(matches) ? { ...view, matches: () => true, searching: false } : view
  }
  return [
    ...arrangedRoutes(shown, arrangement).flatMap((own) => [...routeRows(shown, own, viewOf(own))]),
    ...brokenDown.map((vehicle): Row => ({
      kind: 'broken-down',
      key: `broken ${vehicle.vehicle}`,
      level: 1,
      selection: {},
      vehicle,
    })),
    ...unassignedRows(shown, view),
  ]
}

interface View {
  open: ReadonlySet<string>
  matches(stop: Stop): boolean
  searching: boolean
  withTrips: boolean
}

/** A wait for a window is told on its stop's row; one that leads to a reload is for goods. */
function isListed(activity: Activity, next?: Activity): activity is Step | ActivityOf<'serve'> {
  if (activity.kind === 'wait') return next?.kind === 'reload'
  return activity.kind === 'reload' ? activity.end > activity.start : activity.kind !== 'drive'
}

function* routeRows(
  { day, shapes }: EvaluatedPlan,
  evaluated: EvaluatedRoute,
  { open, matches, searching, withTrips }: View,
): Generator<Row> {
  const { vehicle, stops } = evaluated.route
  if (searching && !stops.some(matches)) return
  const key = routeFold(vehicle)
  const isOpen = searching || open.has(key)
  const area = routeArea(day, evaluated.route)
  const type = day.fleet.length > 1 ? typeName(evaluated.type) : undefined
  const about = (type ?? evaluated.route.name) ? { aside: type, areaLine: area } : { aside: area }
  yield { kind: 'route', ...about, key, level: 1, fold: key, open: isOpen, selection: { vehicle }, ...evaluated }
  if (!isOpen) return

  let served = 0
  let returned = 0
  for (const [place, activity] of evaluated.activities.entries()) {
    if (activity.kind === 'drive' && !searching && takesFerry(activity, shapes)) {
      const position = { before: served, trip: activity.trip }
      yield { kind: 'ferry', key: `${key} ferry ${place}`, level: 2, selection: { vehicle }, position }
    }
    if (!isListed(activity, evaluated.activities[place + 1])) continue
    const { kind, trip } = activity
    const base = { level: 2, selection: { vehicle }, position: { before: served, trip } }
    if (kind === 'serve') served++
    if (kind === 'return') returned++
    if (kind === 'serve' ? !matches(stops[activity.stop]) : searching) continue
    const violations = kind === 'serve' || kind === 'return' ? violationsOnLeg(evaluated, activity) : []
    for (const [nth, violation] of violations.entries())
      yield { kind: 'violation', key: `${key} ${place} rule ${nth}`, ...base, message: violationText(day, violation) }
    if (kind !== 'serve') {
      const step = { ...base, key: `${key} step ${place}`, text: stepText(day, evaluated, activity) }
      if (withTrips && kind === 'depart') {
        const from = { vehicle, trip }
        const own = { key: `${key} trip ${trip}`, source: { from }, selection: from, newTrip: trip }
        yield { kind: 'trip', ...step, ...own, ...evaluated.trips[trip], trip, capacity: evaluated.type.capacity }
        continue
      }
      const newTrip = withTrips && returned > trip ? returned : undefined
      yield { kind: kind === 'depart' || kind === 'return' ? 'depot' : 'pause', ...step, newTrip, activity }
      continue
    }
    const { stop, site, parts } = activity
    const fold = stopFold(vehicle, site.id)
    const row = {
      ...base,
      key: `${key} stop ${stop}`,
      source: { customer: site.id, from: { vehicle, stop } },
      selection: { vehicle, customer: site.id, stop },
    }
    const all = [...parts, ...(activity.failed ?? []).filter(({ order }) => indexDay(day).hasOrder(order))]
    const folding = all.length > 0 && hasOrdersToList(day, all) && { fold, open: open.has(fold) }
    yield { kind: 'stop', ...row, ...folding, activity }
    if (folding && folding.open) yield* orderRows(row, all)
  }
}

/** A single order with no id, amount or note would only repeat its stop. */
function hasOrdersToList(day: Day, parts: Part[]): boolean {
  const orders = parts.map((part) => indexDay(day).order(part.order))
  return orders.length > 1 || orders.some((order) => order.notes ?? shownOrderId(day, order))
}

const orderRows = (
  { key, source, position, selection }: Omit<RowBase, 'level' | 'source'> & { source: StopRef },
  parts: Part[],
) =>
  parts.map((part, place): Row => ({
    kind: 'order',
    key: `${key} order ${place}`,
    level: 3,
    part,
    position,
    source: { ...source, order: part.order },
    selection: { ...selection, order: part.order },
  }))

/** Entries that were stored without a cause have only their message. */
const causeKey = ({ cause, message }: Unassigned): string =>
  cause ? JSON.stringify([cause.code, cause.value, cause.limit, cause.name, cause.withLocked]) : message

function* unassignedRows({ day, plan, evaluation }: EvaluatedPlan, { open, matches, searching }: View): Generator<Row> {
  const groups = [...groupBy(plan.unassigned, (entry) => indexDay(day).order(entry.order).customer)]
  const listed = groups.filter(([customer, parts]) => matches({ customer, parts }))
  if (listed.length === 0) return
  const isOpen = searching || open.has(UNASSIGNED)
  const orders = evaluation.summary.unassigned
  yield { kind: 'unassigned', key: UNASSIGNED, level: 1, fold: UNASSIGNED, open: isOpen, selection: {}, orders }
  if (!isOpen) return
  // Remedies are offered with the first order that they would help.
  const advised = new Set<CauseCode>()
  for (const [customer, parts] of listed) {
    const fold = stopFold(undefined, customer)
    const row = { key: fold, source: { customer }, selection: { customer } }
    const state = { shortage: parts.map(shortageOf).find(Boolean), partly: evaluation.vehiclesAt.has(customer) }
    yield { kind: 'left', ...row, level: 2, fold, open: open.has(fold), customer, parts, ...state }
    if (open.has(fold)) yield* orderRows(row, parts)
    // A short fleet is explained once, above the map.
    const particular = parts.filter((part) => !shortageOf(part))
    for (const [key, entries] of groupBy(particular, causeKey)) {
      const [{ order, message: text }] = entries
      const cause = likelyCause(entries[0])
      const others = entries.length > 1 ? ` and ${entries.length - 1} more` : ''
      const message = entries.length === parts.length ? text : `${order}${others}: ${text}`
      const advises = entries[0].reason !== 'by-hand' && !advised.has(cause)
      advised.add(cause)
      yield {
        kind: 'reason',
        key: `${fold} why ${key}`,
        level: 2,
        selection: row.selection,
        cause,
        message,
        advises,
      }
    }
  }
}

const ORDERS_NAMED = 12

/** Under the name of a customer with unassigned orders. */
export function leftText(day: Day, { customer, shortage, partly, parts }: RowOf<'left'>): string {
  const orders = parts.slice(0, ORDERS_NAMED).map((part) => shownOrderId(day, indexDay(day).order(part.order)))
  const address = isListOfStops(day) && indexDay(day).customer(customer).address
  return [shortage && SHORTAGE_NAMES[shortage], partly && 'Partly served', address, orders.filter(Boolean).join(', ')]
    .filter(Boolean)
    .join(' · ')
}

/** The row that stands for a selection, or the nearest above it that is in the list. */
export function rowOfSelection(rows: Row[], { vehicle, customer, stop, order, trip }: Selection): Row | undefined {
  const ofTrip = rows.find((row) => row.kind === 'trip' && row.selection.vehicle === vehicle && row.trip === trip)
  if (ofTrip) return ofTrip
  const here = rows.filter(
    ({ source }) =>
      source &&
      !isWholeTrip(source) &&
      source.customer === customer &&
      (vehicle === undefined || (source.from?.vehicle === vehicle && source.from.stop === stop)),
  )
  const nearest = vehicle === undefined ? (here.find((row) => row.kind === 'left') ?? here[0]) : here[0]
  const ordered = order === undefined ? undefined : here.find((row) => row.source?.order === order)
  return ordered ?? nearest ?? rows.find((row) => row.kind === 'route' && row.route.vehicle === vehicle)
}

/** A little under what the list's width holds, since words do not break evenly. */
const LETTERS_PER_LINE = 44
const textHeight = (text: string) => 16 * Math.min(6, Math.ceil(text.length / LETTERS_PER_LINE))

export function rowHeight(row: Row): number {
  if (row.kind === 'route' && row.areaLine) return 64
  if (row.kind === 'violation') return textHeight(row.message) + 8
  if (row.kind === 'reason') return textHeight(row.message) + (row.advises ? 32 : 8)
  return {
    route: 50,
    'broken-down': 50,
    unassigned: 38,
    trip: 46,
    pause: 24,
    ferry: 24,
    stop: 42,
    left: 42,
    depot: 28,
    order: 26,
  }[row.kind]
}
