import { groupBy } from '../collections'
import { driverOf, findVehicle, TIME_SLACK, vehicleName } from '../model'
import type { Contact, Customer, Day, Minutes, Order, Site, TimeWindow } from '../model'
import { contactOf } from './sheet-text'
import { stopsOf, type Sheets, type VehicleSheet } from './sheets'

export const DEFAULT_WIDTH: Minutes = 90
export const WIDTHS = { min: 10, max: 12 * 60 }

export type ArrivalWindow = Required<TimeWindow>

const FINEST_STEP: Minutes = 5
const stepFor = (width: Minutes): Minutes => (width >= 60 ? 15 : FINEST_STEP)
const roundedDown = (time: Minutes, step: Minutes) => Math.floor(time / step) * step

/**
 * What to promise for a stop whose service is planned to begin at `time`: `width` minutes around it, from a round time.
 * It moves, and narrows if it must, to stay inside the customer's hours and after `earliest`. Undefined if `time` is
 * outside those hours.
 */
export function arrivalWindow(
  time: Minutes,
  width: Minutes,
  customer: Customer,
  earliest = 0,
): ArrivalWindow | undefined {
  const hours = [customer.window ?? {}, ...(customer.secondWindow ? [customer.secondWindow] : [])].find(
    ({ start = 0, end = Infinity }) => start - TIME_SLACK <= time && time <= end + TIME_SLACK,
  )
  if (!hours) return undefined
  const step = stepFor(width)
  const first = Math.max(hours.start ?? 0, roundedDown(Math.min(earliest, time), FINEST_STEP))
  const last = hours.end ?? Infinity
  const centred = Math.round((time - width / 2) / step) * step
  const start = Math.max(first, Math.min(centred, last - width))
  return { start, end: Math.min(start + width, last) }
}

export interface ExpectedCall {
  time: Minutes
  /** Absent when the plan gets there after closing. */
  window?: ArrivalWindow
  /** The driver's name, or else what the vehicle is called. */
  driver: string
  vehicle: string
}

/** One for each customer, and one more for each other name, address or phone that its orders have. */
export interface Arrival extends Contact {
  customer: string
  /** Those still to come, earliest first. Empty when all are done or none is planned. */
  calls: ExpectedCall[]
  /** The ids of the orders that those calls are for. */
  orders: string[]
  /** The ids of those that are on no vehicle. */
  leftOut: string[]
}

function crewOf(day: Day, { route }: VehicleSheet): Pick<ExpectedCall, 'driver' | 'vehicle'> {
  const { vehicle } = findVehicle(day, route.vehicleId) ?? {}
  const driver = route.typedName ?? (vehicle && driverOf(day, vehicle)?.name) ?? vehicleName(route)
  return { driver, vehicle: vehicleName({ vehicle: route.vehicle, name: vehicle?.name }) }
}

/** Whom to tell what, in the order of the day's customers. */
export function arrivalsOf({ day, vehicles, unassigned }: Sheets, width: Minutes): Arrival[] {
  const entries: { site: Site; order: Order; call?: ExpectedCall; isLeftOut?: true }[] = []
  for (const sheet of vehicles)
    for (const trip of sheet.trips)
      for (const { site, arrival, wait, done, dropped, collected } of stopsOf(trip)) {
        const time = arrival + wait
        const earliest = Math.max(roundedDown(trip.departure, stepFor(width)), sheet.route.now ?? 0)
        const window = arrivalWindow(time, width, site, earliest)
        const call = done ? undefined : { time, window, ...crewOf(day, sheet) }
        for (const { order } of [...dropped, ...collected]) entries.push({ site, order, call })
      }
  for (const { site, order } of unassigned) entries.push({ site, order, isLeftOut: true })

  const byCustomer = groupBy(entries, ({ site }) => site.id)
  return day.customers.flatMap(({ id }) => {
    const byContact = groupBy(byCustomer.get(id) ?? [], ({ site, order }) => JSON.stringify(contactOf(site, order)))
    return [...byContact.values()].map((own): Arrival => {
      const idsOf = (some: typeof own) => [...new Set(some.map(({ order }) => order.id))]
      return {
        customer: id,
        ...contactOf(own[0].site, own[0].order),
        calls: [...new Set(own.flatMap(({ call }) => call ?? []))].sort((a, b) => a.time - b.time),
        orders: idsOf(own.filter(({ call }) => call)),
        leftOut: idsOf(own.filter(({ isLeftOut }) => isLeftOut)),
      }
    })
  })
}
