import { isGroup, type MoveSource } from '../../domain/editing/group-moves'
import type { MovePreview } from '../../domain/editing/move-preview'
import { isWholeTrip, type StopRef } from '../../domain/editing/plan-moves'
import type { ActivityOf } from '../../domain/evaluation/activity'
import {
  brokenDownIn,
  formatClock,
  formatDuration,
  indexDay,
  isListOfStops,
  nameOf,
  shownOrderId,
  siteLabel,
  tripsOf,
  typeNameIn,
} from '../../domain/model'
import type { Day, Part, Plan, Quantity } from '../../domain/model'
import { plural } from '../../domain/plural'
import { violationText } from '../../domain/rules/messages'
import { hasCosts, shortDistanceLabel } from '../../domain/sheets/sheet-text'
import { formatCount, formatDistanceIn, formatQuantity, formatSigned } from '../ui/format'

type DayAndPlan = { day: Day; plan: Plan }

/** For the middle of a sentence. A vehicle without a name goes by `noun` and its number. */
export function vehicleCalled({ day, plan }: DayAndPlan, vehicle: number, noun = 'vehicle'): string {
  const own = [...tripsOf(plan), ...brokenDownIn(plan)].find((other) => other.vehicle === vehicle)
  return (own && nameOf(day, own)) ?? `${noun} ${vehicle}`.trim()
}

export const customerName = (day: Day, id: string): string => siteLabel(indexDay(day).customer(id))

export function sourceName({ day, plan }: DayAndPlan, source: MoveSource): string {
  if (isGroup(source))
    return source.length === 1 ? sourceName({ day, plan }, source[0]) : formatCount(source.length, 'stop')
  if (isWholeTrip(source)) return `trip ${source.from.trip + 1} of ${vehicleCalled({ day, plan }, source.from.vehicle)}`
  const id = source.order === undefined ? '' : shownOrderId(day, indexDay(day).order(source.order))
  return id ? `order ${id}` : customerName(day, source.customer)
}

export const carrierName = (planned: DayAndPlan, { from }: StopRef): string =>
  from ? vehicleCalled(planned, from.vehicle) : 'Unassigned'

export function amountsOf(day: Day, parts: Part[]): { delivery?: Quantity; pickup?: Quantity } {
  const amounts: ReturnType<typeof amountsOf> = {}
  for (const { order, quantity } of parts) {
    const { type } = indexDay(day).order(order)
    amounts[type] = (amounts[type] ?? 0) + quantity
  }
  return amounts
}

/** "−12 +4 crates". In a list of stops, only a pickup is worth a word. */
export function amountsText(day: Day, parts: Part[]): string {
  const { delivery, pickup } = amountsOf(day, parts)
  if (isListOfStops(day)) return pickup === undefined ? '' : delivery === undefined ? 'Collect' : 'Drop and collect'
  const signed = (sign: string, quantity?: Quantity) => quantity !== undefined && sign + formatQuantity(quantity)
  return [signed('−', delivery), signed('+', pickup), day.unit].filter(Boolean).join(' ')
}

/** Arrival and departure, and the wait if there is one. */
export function timesText({ arrival, start, end }: ActivityOf<'serve'>): string {
  const wait = start - arrival
  const span = [...new Set([arrival, end].map(formatClock))].join('–')
  return wait >= 0.5 ? `${span} · waits ${formatDuration(wait)}` : span
}

/** Always has a unit, even on a plane, to tell it from the figures around it. */
export const distanceText = (day: Day, distance: number): string => formatDistanceIn(distance, shortDistanceLabel(day))

type Change = Pick<MovePreview, 'distance' | 'cost' | 'vehicles' | 'trips'>

/** "+12.4 km, −1 vehicle". */
export function changeText(day: Day, { distance, cost, vehicles, trips }: Change): string {
  return [
    `${formatSigned(distance, 1)} ${shortDistanceLabel(day)}`,
    vehicles !== 0 && `${formatSigned(vehicles)} ${plural(Math.abs(vehicles), 'vehicle')}`,
    trips !== 0 && trips !== vehicles && `${formatSigned(trips)} ${plural(Math.abs(trips), 'trip')}`,
    hasCosts(day) && `cost ${formatSigned(cost, 2)}`,
  ]
    .filter(Boolean)
    .join(', ')
}

export const previewText = (day: Day, preview: MovePreview): string =>
  [changeText(day, preview), ...preview.violations.map((violation) => violationText(day, violation))].join('. ')

export const amongTrips = (before: number): string => (before === 0 ? 'before trip 1' : `after trip ${before}`)

export function destinationText(day: Day, { destination, plan }: MovePreview): string {
  if (destination.to === 'unassigned') return 'Unassigned'
  if (destination.to === 'route') return vehicleCalled({ day, plan }, destination.vehicle)
  if (destination.to === 'new-trip')
    return `${vehicleCalled({ day, plan }, destination.vehicle)}, ${amongTrips(destination.before)}`
  return day.fleet.length > 1 ? `a new vehicle (${typeNameIn(day.fleet, destination.vehicleType)})` : 'a new vehicle'
}

/** "a, b and c". */
export const listText = (items: string[]): string => new Intl.ListFormat('en-GB').format(items)

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)
