import {
  distanceLabel,
  needsSkills,
  toUnits,
  typeName,
  type Customer,
  type Day,
  type Minutes,
  type Quantity,
} from '../../domain/model'
import { contactOf, hasDepots, hasVolumes, isPart, windowText, withUnit } from '../../domain/sheets/sheet-text'
import {
  hasTrips,
  type Pause,
  type SheetOrder,
  type Sheets,
  type TripSheet,
  type VehicleSheet,
  type Visit,
} from '../../domain/sheets/sheets'
import { rounded } from './text'

/** One order at one place, the depot at an end of a trip, or a pause. */
export interface Row {
  action: 'Start' | 'Drop' | 'Collect' | 'End' | 'Break' | 'Reload' | 'Load' | 'Unassigned'
  site?: Customer
  sheet?: VehicleSheet
  trip?: TripSheet
  pause?: Pause
  visit?: Visit
  entry?: SheetOrder
  /** A visit's further rows leave out the figures that people add up. */
  continues?: boolean
  /** The place in the loading order, from 1. */
  position?: number
  problem?: string
}

/** CSV and Excel each write times and parts in their own way. */
export type Cell = string | number | { clock: Minutes } | { part: SheetOrder } | undefined

export interface Column<Of = Row> {
  heading: string
  cell(row: Of): Cell
  /** Shown in Excel, which otherwise shows as many as there are. */
  decimals?: number
}

export const clock = (time?: Minutes): Cell => (time === undefined ? undefined : { clock: time })

const units = (quantity?: Quantity): Cell => (quantity === undefined ? undefined : toUnits(quantity))

export const VEHICLE_COLUMNS: Column<Pick<Row, 'sheet'>>[] = [
  { heading: 'Vehicle', cell: ({ sheet }) => sheet?.route.vehicle },
  { heading: 'Vehicle name', cell: ({ sheet }) => sheet?.route.name },
  { heading: 'Vehicle type', cell: ({ sheet }) => sheet && typeName(sheet.type) },
]

const STOP: Column = { heading: 'Stop', cell: ({ visit }) => (visit?.kind === 'stop' ? visit.number : undefined) }
const NOTES: Column = { heading: 'Notes', cell: ({ entry }) => entry?.order.notes }
const PROBLEM: Column = { heading: 'Problem', cell: ({ problem }) => problem }

const CUSTOMER: Column[] = [
  { heading: 'Customer', cell: ({ site }) => site?.id },
  { heading: 'Name', cell: ({ site, entry }) => site && contactOf(site, entry?.order).name },
]

const orderColumns = (day: Day): Column[] => [
  { heading: 'Order', cell: ({ entry }) => entry?.order.id },
  { heading: withUnit('Quantity', day.unit), cell: ({ entry }) => units(entry?.quantity) },
  { heading: 'Part', cell: ({ entry }) => (entry && isPart(entry) ? { part: entry } : undefined) },
  { heading: withUnit('Volume', day.volumeUnit), cell: ({ entry }) => units(entry?.volume) },
]

export function routeColumns(day: Day): Column[] {
  const withVolumes = hasVolumes(day)
  const arriving = ({ visit, continues }: Row) => (continues || visit?.kind === 'start' ? undefined : visit)
  const distance = (value?: number) => (value === undefined ? undefined : rounded(value))
  return [
    STOP,
    ...CUSTOMER,
    { heading: 'Address', cell: ({ site, entry }) => site && contactOf(site, entry?.order).address },
    { heading: 'Phone', cell: ({ site, entry }) => site && contactOf(site, entry?.order).phone },
    { heading: 'Action', cell: ({ action }) => action },
    ...orderColumns(day),
    { heading: withUnit('Load on leaving', day.unit), cell: ({ visit }) => units(visit?.load) },
    {
      heading: withUnit('Volume on leaving', day.volumeUnit),
      cell: ({ visit }) => (withVolumes ? units(visit?.volume) : undefined),
    },
    {
      heading: withUnit('Leg distance', distanceLabel(day)),
      cell: (row) => distance(arriving(row)?.legDistance),
      decimals: 1,
    },
    {
      heading: withUnit('Running distance', distanceLabel(day)),
      cell: ({ visit }) => distance(visit?.runningDistance),
      decimals: 1,
    },
    { heading: 'Window', cell: ({ site, pause }) => (pause ? undefined : windowText(site?.window)) },
    { heading: 'Arrival', cell: ({ visit, pause }) => clock(visit?.arrival ?? pause?.start) },
    { heading: 'Wait (min)', cell: (row) => Math.round(arriving(row)?.wait ?? 0) || undefined },
    { heading: 'Departure', cell: ({ visit, pause }) => clock(visit?.departure ?? pause?.end) },
    { heading: 'Priority', cell: ({ entry }) => entry?.order.priority },
    NOTES,
    PROBLEM,
  ]
}

export const loadingColumns = (day: Day): Column[] => [
  { heading: 'Loading order', cell: ({ position }) => position },
  STOP,
  ...CUSTOMER,
  ...orderColumns(day),
  NOTES,
  PROBLEM,
]

const when = (used: boolean, column: Column): Column[] => (used ? [column] : [])

export const tripColumns = (sheets: Sheets): Column[] => [
  ...when(hasTrips(sheets), { heading: 'Trip', cell: ({ trip }) => trip?.number }),
  ...when(hasDepots(sheets.day), { heading: 'From depot', cell: ({ trip }) => trip?.visits[0].site.id }),
]

const secondWindowColumns = ({ customers }: Day): Column[] =>
  when(
    customers.some(({ secondWindow }) => secondWindow),
    {
      heading: 'Second window',
      cell: ({ site, pause }) => (pause ? undefined : windowText(site?.secondWindow)),
    },
  )

const ferryColumns = ({ vehicles }: Sheets): Column[] =>
  when(
    vehicles.some(({ visits }) => visits.some(({ byFerry }) => byFerry)),
    { heading: 'Reached by', cell: ({ visit, continues }) => (visit?.byFerry && !continues ? 'Ferry' : undefined) },
  )

export const conditionColumns = (day: Day, { orders } = day): Column[] => [
  ...when(needsSkills(day), { heading: 'Skills', cell: ({ entry }) => entry?.order.skills?.join('; ') }),
  ...when(
    orders.some(({ depot }) => depot !== undefined),
    { heading: 'Depot', cell: ({ entry }) => entry?.order.depot },
  ),
  ...when(
    orders.some(({ goodsReady }) => goodsReady !== undefined),
    { heading: 'Goods ready', cell: ({ entry }) => clock(entry?.order.goodsReady) },
  ),
]

/** Adds the columns of the user's file that Splitload does not know, then `last`. A heading that is taken gets a number. */
export function withExtraColumns(day: Day, columns: Column[], last: Column[] = []): Column[] {
  // A file may repeat a heading, so a column is a heading and which of its occurrences it is.
  const occurrences = new Map<string, number>()
  for (const { extra = [] } of day.orders) {
    const seen = new Map<string, number>()
    for (const [name] of extra) seen.set(name, (seen.get(name) ?? 0) + 1)
    for (const [name, count] of seen) occurrences.set(name, Math.max(count, occurrences.get(name) ?? 0))
  }
  const extras = [...occurrences].flatMap(([name, count]) =>
    Array.from({ length: count }, (_, occurrence): Column => ({
      heading: name,
      cell: ({ entry }) => entry?.order.extra?.filter(([other]) => other === name)[occurrence]?.[1],
    })),
  )
  const taken = new Set(columns.map(({ heading }) => heading.toLowerCase()))
  const added = [...extras, ...last].map((column) => {
    let { heading } = column
    for (let number = 2; taken.has(heading.toLowerCase()); number++) heading = `${column.heading} ${number}`
    taken.add(heading.toLowerCase())
    return { ...column, heading }
  })
  return [...columns, ...added]
}

/** The columns that follow a route sheet's own on the days that use them. */
export const occasionalColumns = (sheets: Sheets): Column[] =>
  [secondWindowColumns(sheets.day), conditionColumns(sheets.day), ferryColumns(sheets)].flat()
