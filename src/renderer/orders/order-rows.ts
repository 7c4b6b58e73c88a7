import { groupBy } from '../../domain/collections'
import { activitiesOf } from '../../domain/evaluation/activity'
import {
  formatClock,
  indexDay,
  isListOfStops,
  requiredName,
  requiresVehicle,
  shownOrderId,
  siteLabel,
  vehicleName,
} from '../../domain/model'
import type { Customer, Day, Minutes, Order } from '../../domain/model'
import { windowsText, withUnit } from '../../domain/sheets/sheet-text'
import type { EvaluatedPlan } from '../state/evaluated-plan'
import { describePosition, formatNumber, formatQuantity } from '../ui/format'

export interface OrderRow {
  order: Order
  customer: Customer
  /** Where the open plan has it, earliest first. What is unassigned comes last, and has no arrival. */
  calls?: { vehicle: string; arrival?: Minutes }[]
}

export interface Column {
  id: string
  label: string
  /** A track of the table's grid. */
  width: string
  numeric?: boolean
  /** What it sorts by; undefined is a blank cell. */
  value(row: OrderRow): string | number | undefined
  text?(row: OrderRow): string
  /** Shown only when some row has a value. */
  optional?: boolean
}

export interface Sorting {
  column: string
  descending: boolean
}

const allColumns = (day: Day): Column[] => [
  {
    id: 'order',
    label: 'Order',
    width: 'minmax(96px, 0.8fr)',
    optional: true,
    value: ({ order }) => shownOrderId(day, order) || undefined,
  },
  { id: 'customer', label: 'Customer', width: 'minmax(130px, 1.6fr)', value: ({ customer }) => siteLabel(customer) },
  { id: 'type', label: 'Type', width: '92px', value: ({ order }) => (order.type === 'pickup' ? 'Pickup' : 'Delivery') },
  {
    id: 'quantity',
    label: withUnit('Quantity', day.unit),
    width: 'minmax(136px, 0.6fr)',
    numeric: true,
    value: ({ order }) => order.quantity,
    text: ({ order }) => formatQuantity(order.quantity),
  },
  {
    id: 'vehicle',
    label: 'Vehicle',
    width: 'minmax(170px, 1.4fr)',
    optional: true,
    value: ({ calls }) => calls && [...new Set(calls.map(({ vehicle }) => vehicle))].join(', '),
  },
  {
    id: 'arrival',
    label: 'Arrival',
    width: '74px',
    optional: true,
    value: ({ calls }) => calls?.[0].arrival,
    text: ({ calls = [] }) =>
      calls.flatMap(({ arrival }) => (arrival === undefined ? [] : formatClock(arrival))).join(', '),
  },
  {
    id: 'volume',
    label: withUnit('Volume', day.volumeUnit),
    width: '108px',
    numeric: true,
    optional: true,
    value: ({ order }) => order.volume,
    text: ({ order }) => formatQuantity(order.volume ?? 0),
  },
  {
    id: 'priority',
    label: 'Priority',
    width: '78px',
    numeric: true,
    optional: true,
    value: ({ order }) => order.priority,
    text: ({ order }) => formatNumber(order.priority ?? 0, 3),
  },
  {
    id: 'window',
    label: 'Window',
    width: day.customers.some(({ secondWindow }) => secondWindow) ? '188px' : '108px',
    optional: true,
    value: ({ customer }) => customer.window && (customer.window.start ?? 0),
    text: ({ customer }) => windowsText(customer),
  },
  {
    id: 'service',
    label: 'Service',
    width: '80px',
    numeric: true,
    optional: true,
    value: ({ customer }) => customer.serviceMinutes,
    text: ({ customer }) => `${formatNumber(customer.serviceMinutes ?? 0, 1)} min`,
  },
  {
    id: 'visits',
    label: 'Visits',
    width: '72px',
    numeric: true,
    optional: true,
    value: ({ customer }) => customer.maxVisits,
    text: ({ customer }) => `≤ ${customer.maxVisits}`,
  },
  {
    id: 'skills',
    label: 'Skills',
    width: 'minmax(70px, 0.8fr)',
    optional: true,
    value: ({ order, customer }) =>
      [...new Set([order.skills ?? [], customer.skills ?? []].flat())].join(', ') || undefined,
  },
  {
    id: 'required',
    label: 'Only by',
    width: 'minmax(76px, 0.7fr)',
    optional: true,
    value: ({ customer }) =>
      requiresVehicle(customer) ? (requiredName(day, customer) ?? 'Not in the fleet') : undefined,
  },
  { id: 'depot', label: 'Depot', width: 'minmax(70px, 0.7fr)', optional: true, value: ({ order }) => order.depot },
  {
    id: 'ready',
    label: 'Ready',
    width: '70px',
    optional: true,
    value: ({ order }) => order.goodsReady,
    text: ({ order }) => formatClock(order.goodsReady ?? 0),
  },
  {
    id: 'address',
    label: 'Address',
    width: 'minmax(90px, 1.6fr)',
    optional: true,
    value: ({ order, customer }) => order.address ?? customer.address,
  },
  {
    id: 'position',
    label: 'Position',
    width: '148px',
    value: ({ customer }) => customer.position && describePosition(customer.position),
  },
  { id: 'notes', label: 'Notes', width: 'minmax(70px, 1.2fr)', optional: true, value: ({ order }) => order.notes },
]

function callsByOrder({ evaluation, plan }: EvaluatedPlan) {
  const served = evaluation.routes.flatMap((itinerary) =>
    activitiesOf(itinerary, 'serve').flatMap(({ parts, arrival }) =>
      parts.map(({ order }) => ({ order, vehicle: vehicleName(itinerary.route), arrival })),
    ),
  )
  const left = plan.unassigned.map(({ order }) => ({ order, vehicle: 'Unassigned' }))
  return groupBy([...served.sort((a, b) => a.arrival - b.arrival), ...left], ({ order }) => order)
}

export function rowsOf(day: Day, shown?: EvaluatedPlan): OrderRow[] {
  const index = indexDay(day)
  const calls = shown && callsByOrder(shown)
  return day.orders.map((order) => ({ order, customer: index.customer(order.customer), calls: calls?.get(order.id) }))
}

export function columnsOf(day: Day, rows: OrderRow[]): Column[] {
  const hasPickups = day.orders.some(({ type }) => type === 'pickup')
  const idle = isListOfStops(day) ? ['quantity', ...(hasPickups ? [] : ['type'])] : []
  return allColumns(day).filter(
    (column) => !idle.includes(column.id) && (!column.optional || rows.some((row) => column.value(row) !== undefined)),
  )
}

export function cellText(column: Column, row: OrderRow): string {
  const value = column.value(row)
  return value === undefined ? '' : (column.text?.(row) ?? String(value))
}

const collator = new Intl.Collator(undefined, { numeric: true })

/** Blank cells come last either way, and equal ones stay in the order of the file. */
export function sortRows(rows: OrderRow[], column: Column, descending: boolean): OrderRow[] {
  const groups = Map.groupBy(rows, column.value)
  const values = [...groups.keys()]
    .filter((value) => value !== undefined)
    .sort((a, b) => (typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b))))
  return [...(descending ? values.reverse() : values), undefined].flatMap((value) => groups.get(value) ?? [])
}

/** Ascending, descending, then back to the order of the file. */
export function nextSorting(current: Sorting | undefined, column: string): Sorting | undefined {
  if (current?.column !== column) return { column, descending: false }
  return current.descending ? undefined : { column, descending: true }
}
