import { describeQuantity, formatClock, toUnits, type Customer, type Order, type Site } from '../domain/model'
import { sum } from '../domain/collections'
import { depotsRead, isError, type FileReport, type OrdersReading } from '../domain/parsing/import'
import { sentenceText, understandingOf } from '../domain/parsing/understanding'
import { counted } from '../domain/plural'
import { harmless } from '../files/write/terminal'

const ORDERS_SHOWN = 10

const optional = <Value, Result>(value: Value | undefined, convert: (value: Value) => Result) =>
  value === undefined ? undefined : convert(value)

const siteColumns = ({
  position,
  window,
  secondWindow,
  serviceMinutes,
  maxVisits,
  name,
  address,
  phone,
}: Customer) => ({
  ...position,
  window_start: optional(window?.start, formatClock),
  window_end: optional(window?.end, formatClock),
  window2_start: optional(secondWindow?.start, formatClock),
  window2_end: optional(secondWindow?.end, formatClock),
  service_minutes: serviceMinutes,
  max_visits: maxVisits,
  name,
  address,
  phone,
})

/** Each order under the clean file's column names. */
function cleanRows(orders: Order[], { customers, orderDates }: OrdersReading) {
  const sites = new Map(customers.map((customer) => [customer.id, siteColumns(customer)]))
  return orders.map(
    ({
      id,
      customer,
      type,
      quantity,
      volume,
      priority,
      skills,
      depot,
      goodsReady,
      notes,
      extra,
      lines: _,
      ...contact
    }) => ({
      order: id,
      customer,
      type,
      quantity: toUnits(quantity),
      ...sites.get(customer),
      ...contact,
      volume: optional(volume, toUnits),
      priority,
      skills: skills?.join(';'),
      depot,
      goods_ready: optional(goodsReady, formatClock),
      date: orderDates.get(id),
      notes,
      extra: optional(extra, Object.fromEntries),
    }),
  )
}

const understood = (report: FileReport) => understandingOf(report).map((sentence) => sentenceText(report, sentence))

export function checkJson(reading: OrdersReading): string {
  const { depot, otherDepots, orders, problems, files } = reading
  const depotRow = (site: Site) => ({ customer: site.id, ...siteColumns(site) })
  const result = {
    depot: depot ? depotRow(depot) : null,
    otherDepots: otherDepots?.map(depotRow),
    orders: cleanRows(orders, reading),
    problems: problems.map(({ severity, file = null, line = null, column = null, message, customer }) => ({
      severity,
      file,
      line,
      column,
      message,
      customer,
    })),
    files: files.flatMap((report) => (report ? { file: report.name, understood: understood(report) } : [])),
  }
  return `${JSON.stringify(result, null, 2)}\n`
}

function aligned(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join('  ')}`.trimEnd())
}

function describeFile(report: FileReport): string[] {
  const { name, sheet, encoding, separator, decimal, headerLine, columns } = report
  const form = sheet === undefined ? `${encoding}, separated by ${JSON.stringify(separator)}` : `sheet "${sheet}"`
  return [
    `${name}: ${form}, decimal ${decimal}, ${headerLine ? `header on line ${headerLine}` : 'no header'}`,
    ...understood(report).map((sentence) => `  ${sentence}`),
    '',
    ...aligned([
      ['Column', 'Read as'],
      ...columns.map(({ header, field }) => [header, field ?? '(carried to the sheets)']),
    ]),
    '',
  ]
}

/** Carried columns and doubts about a position are too much for a cell, and the warnings give the doubts. */
const plainEntries = (values: object) =>
  Object.entries(values).filter(([name]) => name !== 'extra' && name !== 'estimate')

function describeOrders(reading: OrdersReading): string[] {
  const { orders } = reading
  if (orders.length === 0) return []
  const rows = cleanRows(orders.slice(0, ORDERS_SHOWN), reading).map((row) => new Map(plainEntries(row)))
  const names = [...new Set(rows.flatMap((row) => [...row.keys()].filter((name) => row.get(name) !== undefined)))]
  const more = orders.length > ORDERS_SHOWN ? [`  and ${orders.length - ORDERS_SHOWN} more`] : []
  return [...aligned([names, ...rows.map((row) => names.map((name) => String(row.get(name) ?? '')))]), ...more, '']
}

function summary(reading: OrdersReading): string[] {
  const { orders, customers, unit, problems, skippedRows } = reading
  const depots = depotsRead(reading).map(
    ({ id, position = {} }) => `Depot: ${[id, ...plainEntries(position).map(([, value]) => value)].join(', ')}`,
  )
  const total = (type: Order['type']) =>
    describeQuantity(
      sum(orders, (order) => (order.type === type ? order.quantity : 0)),
      unit,
    )
  const errors = problems.filter(isError).length
  const skipped = skippedRows > 0 ? `, ${counted(skippedRows, 'row')} left out` : ''
  return [
    `${counted(orders.length, 'order')} for ${counted(customers.length, 'customer')}: ${total('delivery')} to deliver, ${total('pickup')} to collect`,
    ...(depots.length > 0 ? depots : ['No depot row']),
    `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}${skipped}`,
  ]
}

export function checkTable(reading: OrdersReading): string {
  const files = reading.files.flatMap((report) => (report ? describeFile(report) : []))
  return `${[...files, ...describeOrders(reading), ...summary(reading)].map(harmless).join('\n')}\n`
}
