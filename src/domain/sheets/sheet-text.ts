import { formatClock, formatDuration, isOnPlane, siteLabel, toUnits } from '../model'
import type { Contact, Customer, Day, Order, Site, TimeWindow, Named } from '../model'
import { violationText } from '../rules/messages'
import { brokenRuleCount, type Violation } from '../rules/rule'
import { counted } from '../plural'
import type { Pause, SheetOrder, VehicleSheet, TripSheet } from './sheets'

export const vehicleTitle = ({ vehicle, name }: Pick<Named, 'vehicle' | 'name'>): string =>
  `Vehicle ${vehicle}${name ? ` · ${name}` : ''}`

export const ORDER_ACTIONS = { delivery: 'Drop', pickup: 'Collect' } as const

export const isPart = ({ order, quantity }: SheetOrder): boolean => quantity !== order.quantity

/** "120", or "300 of 566" for a part of an order. */
export function amountText(entry: SheetOrder, formatNumber: (units: number) => string = String): string {
  const amount = formatNumber(toUnits(entry.quantity))
  return isPart(entry) ? `${amount} of ${formatNumber(toUnits(entry.order.quantity))}` : amount
}

export function windowText({ start, end }: TimeWindow = {}): string {
  if (start === undefined) return end === undefined ? '' : `until ${formatClock(end)}`
  return end === undefined ? `from ${formatClock(start)}` : `${formatClock(start)}–${formatClock(end)}`
}

export const windowsText = ({ window, secondWindow }: Pick<Customer, 'window' | 'secondWindow'>): string =>
  [window, secondWindow].map(windowText).filter(Boolean).join(', ')

/** Empty when it is the vehicle's only trip. */
export const tripTitle = ({ trips }: VehicleSheet, { number }: TripSheet): string =>
  trips.length > 1 ? `Trip ${number} of ${trips.length}` : ''

export const PAUSE_ACTIONS = { break: 'Break', reload: 'Reload' } as const

/** "Break of 30 min on the way", or "Reload at Depot, 20 min". */
export function pauseText({ kind, start, end, site }: Pause): string {
  const place = site ? `at ${siteLabel(site)}` : 'on the way'
  const length = formatDuration(end - start)
  return kind === 'break' ? `Break of ${length} ${place}` : `Reload ${place}${end > start ? `, ${length}` : ''}`
}

/** What an order asks of the vehicle and the trip that carry it. */
export const orderConditions = ({ skills, depot, goodsReady }: Order): string[] => [
  ...(skills?.length ? [`Needs ${skills.join(', ')}`] : []),
  ...(depot === undefined ? [] : [`Depot: ${depot}`]),
  ...(goodsReady === undefined ? [] : [`Ready at ${formatClock(goodsReady)}`]),
]

/** An order's own contact fields win over its customer's. */
export const contactOf = (site: Site, order?: Order): Contact => ({
  name: order?.name ?? site.name,
  address: order?.address ?? site.address,
  phone: order?.phone ?? site.phone,
})

/** For places too narrow for the day's full distance label. */
export const shortDistanceLabel = (day: Day): string => (isOnPlane(day) ? 'units' : 'km')

export const withUnit = (heading: string, unit: string): string => (unit ? `${heading} (${unit})` : heading)

/** One route's broken rules in a line: the first, and a count of the rest. */
export function brokenRulesText(day: Day, violations: Violation[]): string {
  const more = brokenRuleCount(violations) - 1
  if (more < 0) return ''
  return `${violationText(day, violations[0])}${more > 0 ? `, and ${counted(more, 'more broken rule')}` : ''}`
}

/** Whether the day names any money, so that a route's cost is more than its distance over again. */
export const hasCosts = (day: Day): boolean =>
  day.rules.objective === 'cost' ||
  day.fleet.some((type) => type.fixedCost !== 0 || type.costPerKm !== 1 || type.costPerHour)

export const hasDepots = (day: Day): boolean => Boolean(day.otherDepots?.length)

export const hasVolumes = (day: Day): boolean => day.orders.some((order) => order.volume !== undefined)
