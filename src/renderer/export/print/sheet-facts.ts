import { groupBy, sum } from '../../../domain/collections'
import { activitiesOf } from '../../../domain/evaluation/activity'
import { SHORTAGE_NAMES } from '../../../domain/evaluation/shortfall'
import {
  depotsOf,
  distanceLabel,
  formatClock,
  formatDuration,
  isListOfStops,
  partsOn,
  shortageOf,
  shownOrderId,
  siteLabel,
  unitFor,
} from '../../../domain/model'
import type { Day, Quantity, Site, VehicleType } from '../../../domain/model'
import { articleTotals, type ArticleAmount } from '../../../domain/sheets/articles'
import { distanceDigits, type DriverSheet } from '../../../domain/sheets/driver-sheet'
import { routeArea } from '../../../domain/sheets/route-area'
import { hasCosts, hasDepots, hasVolumes } from '../../../domain/sheets/sheet-text'
import {
  loadingOrder,
  stopsOf,
  type LeftOrder,
  type Sheets,
  type StretchSheet,
  type TripSheet,
  type VehicleSheet,
  type Visit,
} from '../../../domain/sheets/sheets'
import { formatAction } from '../../map/scene/order-shares'
import { formatCount, formatNumber, formatPercent, formatQuantity } from '../../ui/format'

export interface Fact {
  label: string
  value: string
  detail?: string
}

const distanceFact = (day: Day, distance: number): Fact => ({
  label: 'Distance',
  value: formatNumber(distance, distance < 100 ? 1 : 0),
  detail: distanceLabel(day),
})

const loadFact = (label: string, load: Quantity, limit: Quantity | undefined, unit: string): Fact => ({
  label,
  value: formatQuantity(load),
  detail: limit === undefined ? unitFor(load, unit) : `of ${formatQuantity(limit, unit)}`,
})

const leaveFact = (day: Day, { departure, visits }: StretchSheet): Fact => ({
  label: 'Leave',
  value: formatClock(departure),
  detail: hasDepots(day) ? siteLabel(visits[0].site) : undefined,
})

const startFacts = (day: Day, type: VehicleType, { visits: [start] }: StretchSheet): Fact[] => [
  loadFact('Start load', start.load, type.capacity, day.unit),
  ...(hasVolumes(day) ? [loadFact('Start volume', start.volume, type.volume, day.volumeUnit)] : []),
]

export function vehicleFacts(day: Day, sheet: VehicleSheet): Fact[] {
  const { route, type, trips, visits } = sheet
  const returns = visits[visits.length - 1].site === visits[0].site
  const tripFacts = trips.length > 1 ? [{ label: 'Trips', value: formatNumber(trips.length) }] : []
  const loadFacts = [
    ...(trips.length > 1 ? [] : startFacts(day, type, sheet)),
    ...(hasVolumes(day) && trips.length === 1 ? [] : [loadFact('Peak load', sheet.peakLoad, type.capacity, day.unit)]),
  ]
  return [
    leaveFact(day, sheet),
    { label: returns ? 'Back' : 'Finish', value: formatClock(sheet.back), detail: formatDuration(sheet.duration) },
    {
      label: 'Stops',
      value: formatNumber(route.stops.length),
      detail: isListOfStops(day) ? undefined : formatCount(partsOn(route).length, 'order'),
    },
    distanceFact(day, sheet.distance),
    ...tripFacts,
    ...(isListOfStops(day) ? [] : loadFacts),
  ]
}

export const tripLine = (day: Day, type: VehicleType, trip: TripSheet): string =>
  [
    `${formatClock(trip.departure)}–${formatClock(trip.back)}`,
    formatCount(stopsOf(trip).length, 'stop'),
    `${distanceFact(day, trip.distance).value} ${distanceLabel(day)}`,
    ...(isListOfStops(day)
      ? []
      : [`leaves with ${formatQuantity(trip.visits[0].load)} of ${formatQuantity(type.capacity, day.unit)}`]),
  ].join(' · ')

export const loadingTitle = ({ trips }: VehicleSheet, { number }: TripSheet): string =>
  trips.length > 1 ? `Loading list for trip ${number}` : 'Loading list'

/** What happens at an end of a trip that left `from`. It reads on into the name of the place. */
export function depotAction({ kind, site, atDepot }: Visit, from: Site): string {
  if (kind === 'start') return 'Leave'
  if (!atDepot) return 'The day ends at the last stop,'
  return site === from ? 'Back at' : 'The day ends at'
}

export const depotNames = (day: Day): string => new Intl.ListFormat('en-GB').format(depotsOf(day).map(siteLabel))

export const loadingFacts = (day: Day, type: VehicleType, trip: TripSheet): Fact[] => [
  leaveFact(day, trip),
  { label: 'Orders to load', value: formatNumber(sum(trip.visits, ({ dropped }) => dropped.length)) },
  ...startFacts(day, type, trip),
]

export const planFacts = ({ day, summary }: Sheets): Fact[] => [
  {
    label: 'Vehicles',
    value: formatNumber(summary.vehicles),
    detail: [
      summary.trips > summary.vehicles && formatCount(summary.trips, 'trip'),
      !isListOfStops(day) && `${formatPercent(summary.fill)} full`,
    ]
      .filter(Boolean)
      .join(', '),
  },
  distanceFact(day, summary.distance),
  ...(hasCosts(day) ? [{ label: 'Cost', value: formatNumber(summary.cost) }] : []),
  { label: 'Stops', value: formatNumber(summary.stops) },
  ...(isListOfStops(day) ? [] : [{ label: 'Split customers', value: formatNumber(summary.splitCustomers) }]),
  {
    label: 'Unassigned',
    value: formatNumber(summary.unassigned),
    detail: `of ${formatCount(day.orders.length, 'order')}`,
  },
]

export const formatLeg = (distance: number): string => formatNumber(distance, distanceDigits(distance))

export function sheetKind(day: Day, { route, heading }: DriverSheet): string {
  const replanned = route.now !== undefined && `As of ${formatClock(route.now)}`
  return ['Route sheet', heading.type, routeArea(day, route), replanned].filter(Boolean).join(' · ')
}

/** Each stop's number with what is loaded for it, such as "9 (12), 8 (30)". */
export const loadingSequence = (trip: TripSheet): string =>
  loadingOrder(trip)
    .map(({ number, dropped }) => `${number}\u00a0(${formatQuantity(sum(dropped, ({ quantity }) => quantity))})`)
    .join(', ')

export const totalsOf = (trip: TripSheet, header: string): ArticleAmount[] =>
  articleTotals(
    trip.visits.flatMap(({ dropped }) => dropped),
    header,
  )

/** For the goods of orders that were cancelled or cut down after the trip had left. */
export function surplusText(day: Day, { visits }: TripSheet): string {
  const surplus =
    visits[0].load -
    sum(
      visits.flatMap(({ dropped }) => dropped),
      ({ quantity }) => quantity,
    )
  return surplus > 0
    ? `On board but no longer to be delivered: ${formatQuantity(surplus, day.unit)} to bring back.`
    : ''
}

/** Its stops are done, and its driver need not be told to bring goods back. */
export const isSettled = (day: Day, trip: TripSheet): boolean =>
  stopsOf(trip).every(({ done }) => done) && (trip.visits.at(-1)!.done || !surplusText(day, trip))

export function doneText(trip: TripSheet): string {
  const inVain = new Set(activitiesOf(trip, 'serve').flatMap(({ stop, parts }) => (parts.length === 0 ? stop + 1 : [])))
  const done = stopsOf(trip).filter((stop) => stop.done)
  const textOf = ({ number, site }: Visit) =>
    `${number}\u00a0${siteLabel(site)}${inVain.has(number) ? ' (not served)' : ''}`
  return done.length > 0 ? `Done: ${done.map(textOf).join(', ')}` : ''
}

/** One row for each customer and cause. The fleet's lack of room or time is not explained again for each. */
export function unassignedRows({ day, unassigned }: Sheets) {
  const why = (left: LeftOrder) => ({ ...SHORTAGE_NAMES, other: left.message })[shortageOf(left) ?? 'other']
  return [...groupBy(unassigned, (left) => `${left.site.id}\n${why(left)}`).values()].map((own) => ({
    customer: siteLabel(own[0].site),
    orders: own
      .map((left) => [shownOrderId(day, left.order), formatAction(left, day)].filter(Boolean).join(': '))
      .join(' · '),
    why: why(own[0]),
  }))
}
