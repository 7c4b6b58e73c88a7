import {
  countOnDuty,
  describeQuantity,
  formatClock,
  toUnits,
  typeName,
  type Customer,
  type Order,
  type Site,
} from '../domain/model'
import { sum } from '../domain/collections'
import type { FleetReading } from '../domain/parsing/fleet-import'
import { depotsRead, isError, type DateSource, type FileReport, type OrdersReading } from '../domain/parsing/import'
import { sentenceText, understandingOf } from '../domain/parsing/understanding'
import { counted } from '../domain/plural'
import { harmless } from '../files/write/terminal'

const ORDERS_SHOWN = 10
const DATE_SOURCES: Record<DateSource, string> = {
  picked: 'as picked',
  rows: 'from the rows',
  title: 'from the title',
  sheet: "from the sheet's name",
  name: "from the file's name",
}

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

/** Each vehicle type under the clean fleet file's column names. */
const cleanTypes = ({ roster }: FleetReading) =>
  (roster?.fleet ?? []).map((type) => ({
    type: typeName(type),
    count: type.count,
    available: countOnDuty(type) === (type.count ?? Infinity) ? undefined : countOnDuty(type),
    capacity: toUnits(type.capacity),
    volume: optional(type.volume, toUnits),
    shift_start: optional(type.shift?.start, formatClock),
    shift_end: optional(type.shift?.end, formatClock),
    trips: type.trips,
    depot: type.depot,
    skills: type.skills?.join(';'),
  }))

export function checkJson(reading: OrdersReading, fleet?: FleetReading): string {
  const { depot, otherDepots, orders, problems, files, date, dateSource } = reading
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
    date,
    dateSource,
    fleet: fleet?.report && {
      file: fleet.report.name,
      columns: fleet.report.columns.map(({ header, field = null }) => ({ header, field })),
      types: cleanTypes(fleet),
    },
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

/** Only the columns that some row has. */
function tableOf(values: object[]): string[] {
  const rows = values.map((row) => new Map(plainEntries(row)))
  const names = [...new Set(rows.flatMap((row) => [...row.keys()].filter((name) => row.get(name) !== undefined)))]
  return aligned([names, ...rows.map((row) => names.map((name) => String(row.get(name) ?? '')))])
}

function describeFleet(fleet?: FleetReading): string[] {
  if (!fleet?.report) return []
  const { name, sheet, headerLine, columns } = fleet.report
  return [
    `${name}: the fleet, ${sheet === undefined ? '' : `sheet "${sheet}", `}${headerLine ? `header on line ${headerLine}` : 'no header'}`,
    ...aligned([['Column', 'Read as'], ...columns.map(({ header, field }) => [header, field ?? '(not used)'])]),
    '',
    ...(fleet.roster ? [...tableOf(cleanTypes(fleet)), ''] : []),
  ]
}

function describeOrders(reading: OrdersReading): string[] {
  const { orders } = reading
  if (orders.length === 0) return []
  const more = orders.length > ORDERS_SHOWN ? [`  and ${orders.length - ORDERS_SHOWN} more`] : []
  return [...tableOf(cleanRows(orders.slice(0, ORDERS_SHOWN), reading)), ...more, '']
}

function summary(reading: OrdersReading): string[] {
  const { orders, customers, unit, problems, skippedRows, date, dateSource } = reading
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
    ...(date && dateSource ? [`Date: ${date}, ${DATE_SOURCES[dateSource]}`] : []),
    ...(depots.length > 0 ? depots : ['No depot row']),
    `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}${skipped}`,
  ]
}

export function checkTable(reading: OrdersReading, fleet?: FleetReading): string {
  const files = reading.files.flatMap((report) => (report ? describeFile(report) : []))
  return `${[...files, ...describeOrders(reading), ...describeFleet(fleet), ...summary(reading)].map(harmless).join('\n')}\n`
}
