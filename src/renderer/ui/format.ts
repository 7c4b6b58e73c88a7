import { isGeo, isOnPlane, toUnits, unitFor, type Day, type Position, type Quantity } from '../../domain/model'
import { plural } from '../../domain/plural'
import { degreesOf } from './datum'

const numberFormats = new Map<number, Intl.NumberFormat>()
const PERCENT = new Intl.NumberFormat(undefined, { style: 'percent' })
const DATE = new Intl.DateTimeFormat(undefined, { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' })
const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' })
const MOMENT = new Intl.DateTimeFormat(undefined, {
  day: 'numeric',
  month: 'short',
  hour: 'numeric',
  minute: '2-digit',
})

export function formatNumber(value: number, maxDigits = 0): string {
  let format = numberFormats.get(maxDigits)
  if (!format) {
    format = new Intl.NumberFormat(undefined, { maximumFractionDigits: maxDigits, signDisplay: 'negative' })
    numberFormats.set(maxDigits, format)
  }
  return format.format(value)
}

export function formatSigned(value: number, maxDigits = 0): string {
  const size = formatNumber(Math.abs(value), maxDigits)
  return size === formatNumber(0) ? size : `${value < 0 ? '−' : '+'}${size}`
}

export const formatQuantity = (quantity: Quantity, unit = ''): string =>
  `${formatNumber(toUnits(quantity), 3)} ${unitFor(quantity, unit)}`.trim()

/** "km", or nothing on a plane, whose unit is unknown. */
export const distanceUnit = (day?: Day): string => (!day || !isOnPlane(day) ? 'km' : '')

export const formatDistanceIn = (distance: number, unit: string): string =>
  `${formatNumber(distance, Math.abs(distance) < 100 ? 1 : 0)} ${unit}`.trim()

export const formatDistance = (distance: number, day?: Day): string => formatDistanceIn(distance, distanceUnit(day))

export const formatPercent = (fraction: number): string => PERCENT.format(fraction)

export const formatCount = (count: number, one: string, other?: string): string =>
  `${formatNumber(count)} ${plural(count, one, other)}`

/** With a time added, the date is read as local rather than as UTC. */
export const formatDate = (date: string): string => DATE.format(new Date(`${date}T12:00`))

export const formatDay = (iso: string): string => DAY.format(new Date(iso))

export const formatBytes = (bytes: number): string =>
  bytes >= 1e9
    ? `${formatNumber(bytes / 1e9, 1)} GB`
    : `${formatNumber(Math.max(bytes / 1e6, 0.1), bytes < 1e7 ? 1 : 0)} MB`

export const formatMoment = (iso: string): string => MOMENT.format(new Date(iso))

export const describePosition = (position: Position): string =>
  isGeo(position)
    ? `${position.estimate ? '≈ ' : ''}${degreesOf(position)
        .map((degrees) => degrees.toFixed(4))
        .join(', ')}`
    : `${position.x}, ${position.y}`
