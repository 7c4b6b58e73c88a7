import { typeName, type Customer, type Day, type Named, type Order, type Quantity, type Site } from '../model'
import type { SheetOrder, VehicleSheet, Visit } from './sheets'

/** What a sheet says of the whole day. The names of the scenario and the plan only file it, and are left out. */
export interface SheetHeading extends Pick<Named, 'vehicle' | 'name'> {
  /** Absent when the fleet has only one. */
  type?: string
  /** YYYY-MM-DD. */
  date: string
  capacity: Quantity
  volume?: Quantity
  unit: string
  volumeUnit: string
}

/**
 * A vehicle's sheet without what its driver is never told. Paper, the phone page and the message are made from this,
 * so whatever they come to show also counts in `changedSheets`.
 */
export interface DriverSheet extends VehicleSheet {
  heading: SheetHeading
}

export interface SheetContext {
  day: Day
  date: string
  /** The headers of the carried columns that are not handed out. */
  hiddenColumns: string[]
}

/** Short distances are shown to one decimal. */
export const distanceDigits = (distance: number): number => (distance < 10 ? 1 : 0)

const shownDistance = (distance: number) => Number(distance.toFixed(distanceDigits(distance)))

const shownDepot = ({ id, name, address, position }: Site): Site => ({ id, name, address, position })

function shownCustomer({ phone, window, secondWindow, ...site }: Customer): Customer {
  return { ...shownDepot(site), phone, window, secondWindow }
}

/** Re-planning may list a stop's orders in any order. */
const BY_ID = new Intl.Collator('en', { numeric: true })

export function driverSheetOf(sheet: VehicleSheet, { day, date, hiddenColumns }: SheetContext): DriverSheet {
  const shownColumns = ({ extra = [] }: Pick<Order, 'extra'>) =>
    extra.filter(([header]) => !hiddenColumns.includes(header))
  const shownOrder = ({ priority: _, ...order }: Order): Order => ({
    ...order,
    extra: shownColumns(order),
    lines: order.lines?.map((line) => ({ ...line, extra: shownColumns(line) })),
  })
  const shownOrders = (entries: SheetOrder[]) =>
    entries
      .map((entry) => ({ ...entry, order: shownOrder(entry.order) }))
      .sort((a, b) => BY_ID.compare(a.order.id, b.order.id))
  const onlyNamed = ({ order: { id, customer, type, quantity, extra }, quantity: share }: SheetOrder) => ({
    order: { id, customer, type, quantity, extra },
    quantity: share,
  })

  const sites = new Map<Site, Site>()
  function shownSite({ kind, site }: Visit): Customer {
    if (kind === 'stop') return shownCustomer(site)
    // Whether a trip ends where it began is told by identity.
    if (!sites.has(site)) sites.set(site, shownDepot(site))
    return sites.get(site)!
  }
  const shownVisit = (visit: Visit): Visit => ({
    ...visit,
    site: shownSite(visit),
    dropped: shownOrders(visit.dropped),
    collected: shownOrders(visit.collected),
    leftOut: shownOrders(visit.leftOut).map(onlyNamed),
    legDistance: 0,
    runningDistance: shownDistance(visit.runningDistance),
  })
  const trips = sheet.trips.map((trip) => ({
    ...trip,
    visits: trip.visits.map(shownVisit),
    pauses: trip.pauses.map((pause) => ({ ...pause, site: pause.site && shownDepot(pause.site) })),
  }))

  const { route, type } = sheet
  const heading = {
    vehicle: route.vehicle,
    name: route.name,
    type: day.fleet.length > 1 ? typeName(type) : undefined,
    date,
    capacity: type.capacity,
    volume: type.volume,
    unit: day.unit,
    volumeUnit: day.volumeUnit,
  }
  return { ...sheet, heading, trips, visits: trips.flatMap((trip) => trip.visits) }
}
