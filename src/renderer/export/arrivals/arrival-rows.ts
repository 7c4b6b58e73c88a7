import { formatClock, type Minutes } from '../../../domain/model'
import type { Arrival, ArrivalWindow } from '../../../domain/sheets/arrival-windows'
import { formatDate } from '../../ui/format'

const DAY: Minutes = 24 * 60
const LIST = new Intl.ListFormat()

export const PLACEHOLDERS = ['customer', 'address', 'date', 'window', 'driver', 'vehicle', 'orders'] as const
type Values = Record<(typeof PLACEHOLDERS)[number], string>

const PLACEHOLDER = /\{([^{}]*)\}/g
const isKnown = (name: string): name is keyof Values => (PLACEHOLDERS as readonly string[]).includes(name)

export const defaultTemplate = (hasDrivers: boolean): string =>
  hasDrivers
    ? 'Hello {customer}, {driver} will be with you on {date}, {window}.'
    : 'Hello {customer}, we will be with you on {date}, {window}.'

export function templateFault(template: string): string | undefined {
  const unknown = [...template.matchAll(PLACEHOLDER)].find(([, name]) => !isKnown(name))
  return unknown && `${unknown[0]} is not one of the fields that can be filled in.`
}

/** In one pass, so that braces in a customer's name stay as they are. */
const filled = (template: string, values: Values) =>
  template.replace(PLACEHOLDER, (whole, name: string) => (isKnown(name) ? values[name] : whole))

/** Customers know no 25:30. A window may end at 24:00, though. */
const windowText = ({ start, end }: ArrivalWindow) =>
  `${formatClock(start % DAY)}–${formatClock(end > start && end % DAY === 0 ? DAY : end % DAY)}`

function dateAt(date: string, time: Minutes): string {
  const day = new Date(`${date}T12:00Z`)
  day.setUTCDate(day.getUTCDate() + Math.floor(time / DAY))
  return day.toISOString().slice(0, 10)
}

export interface ArrivalRow extends Values {
  id: string
  phone: string
  /** YYYY-MM-DD: the day on which the first window begins. */
  isoDate: string
  planned: string
  /** For the dispatcher. */
  remark: string
  /** Empty when there is nothing to promise. */
  message: string
}

function remarkOn({ calls, leftOut }: Arrival): string {
  if (calls.some(({ window }) => !window)) return 'Planned outside the customer’s hours'
  if (leftOut.length > 0) return `On no vehicle: ${leftOut.join(', ')}`
  return calls.length === 0 ? 'Done' : calls.length > 1 ? `${calls.length} visits` : ''
}

export function arrivalRow(arrival: Arrival, date: string, template: string): ArrivalRow {
  const { customer, name, address = '', phone = '', calls, orders } = arrival
  const listOf = (texts: string[]) => LIST.format(new Set(texts))
  const windows = calls.flatMap(({ window }) => window ?? [])
  const isoDate = calls.length > 0 ? dateAt(date, windows.at(0)?.start ?? calls[0].time) : ''
  const values: Values = {
    customer: name || customer,
    address,
    date: isoDate && formatDate(isoDate),
    window: listOf(windows.map(windowText)),
    driver: listOf(calls.map((call) => call.driver)),
    vehicle: listOf(calls.map((call) => call.vehicle)),
    orders: orders.join(', '),
  }
  const canPromise = calls.length > 0 && windows.length === calls.length
  return {
    ...values,
    id: customer,
    phone,
    isoDate,
    planned: calls.map(({ time }) => formatClock(Math.round(time) % DAY)).join(', '),
    remark: remarkOn(arrival),
    message: canPromise ? filled(template, values) : '',
  }
}

const COLUMNS: [heading: string, field: keyof ArrivalRow][] = [
  ['Customer', 'id'],
  ['Name', 'customer'],
  ['Address', 'address'],
  ['Phone', 'phone'],
  ['Date', 'isoDate'],
  ['Arrival window', 'window'],
  ['Planned', 'planned'],
  ['Driver', 'driver'],
  ['Vehicle', 'vehicle'],
  ['Orders', 'orders'],
  ['Remark', 'remark'],
  ['Message', 'message'],
]

export const arrivalTable = (rows: ArrivalRow[]): string[][] => [
  COLUMNS.map(([heading]) => heading),
  ...rows.map((row) => COLUMNS.map(([, field]) => row[field])),
]
