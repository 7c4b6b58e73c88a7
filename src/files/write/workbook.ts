import { activitiesOf } from '../../domain/evaluation/activity'
import { distanceLabel, siteLabel, statedCapacity, toUnits, type Day, type PlannedDay } from '../../domain/model'
import type { ExportOptions } from '../../domain/sheets/exports'
import { brokenRulesText, hasCosts, hasDepots, windowText, withUnit } from '../../domain/sheets/sheet-text'
import { hasTrips, sheetsOf, type Sheets, type VehicleSheet } from '../../domain/sheets/sheets'
import {
  clock,
  conditionColumns,
  loadingColumns,
  occasionalColumns,
  routeColumns,
  tripColumns,
  VEHICLE_COLUMNS,
  withExtraColumns,
  type Column,
  type Row,
} from './sheet-columns'
import { loadingRows, routeRows, unassignedRow } from './sheet-rows'
import { rounded } from './text'
import { excelCell, gridOf, textCell, vehicleSheetName } from './workbook-sheet'
import type { Look } from './xlsx/styles'
import { writeXlsx, type ExcelRow, type Worksheet } from './xlsx/xlsx'

export const writeWorkbook = (planned: PlannedDay, { vehicle, title }: ExportOptions): Uint8Array =>
  writeXlsx(worksheetsOf(sheetsOf(planned, vehicle), title))

/** A summary, a sheet for each vehicle, the loading list, and the unassigned orders if there are any. */
function* worksheetsOf(sheets: Sheets, title?: string): Generator<Worksheet> {
  const { day, vehicles, unassigned } = sheets
  const columns = withExtraColumns(day, [...tripColumns(sheets), ...routeColumns(day), ...occasionalColumns(sheets)])
  const loading = withExtraColumns(day, [
    ...vehicleColumns(day),
    ...tripColumns(sheets),
    ...loadingColumns(day),
    ...conditionColumns(day),
  ])
  yield summarySheet(sheets, title)
  for (const sheet of vehicles) {
    const name = vehicleSheetName(sheet.route.vehicle, sheet.route.name)
    yield { name, isList: true, ...gridOf(columns, routeRows(sheet), lookOf) }
  }
  yield { name: 'Loading list', isList: true, ...gridOf(loading, vehicles.flatMap(loadingRows), lookOf) }
  if (unassigned.length > 0)
    yield { name: 'Unassigned', isList: true, ...gridOf(columns, unassigned.map(unassignedRow)) }
}

const vehicleColumns = (day: Day) => (day.fleet.length > 1 ? VEHICLE_COLUMNS : VEHICLE_COLUMNS.slice(0, 2))

function lookOf({ problem, continues, entry }: Row): Look {
  if (problem) return 'problem'
  if (continues) return 'continued'
  return entry ? 'body' : 'shaded'
}

function summarySheet(sheets: Sheets, title?: string): Worksheet {
  const { day, vehicles, summary } = sheets
  const totals: [string, number | false, number?][] = [
    ['Vehicles', summary.vehicles],
    ['Trips', hasTrips(sheets) && summary.trips],
    [withUnit('Distance', distanceLabel(day)), rounded(summary.distance), 1],
    ['Cost', hasCosts(day) && rounded(summary.cost), 2],
    ['Stops', summary.stops],
    ['Fill (%)', Math.round(summary.fill * 100)],
    ['Split customers', summary.splitCustomers],
    ['Unassigned orders', summary.unassigned],
  ]
  const head: ExcelRow[] = [
    { cells: [textCell(title || 'Splitload plan')], look: 'title', height: 26 },
    { cells: [] },
    ...totals.flatMap(([label, value, decimals]): ExcelRow[] =>
      value === false ? [] : [{ cells: [textCell(label), { ...excelCell(value, decimals), look: 'total' }] }],
    ),
    { cells: [] },
  ]
  const { rows, widths } = gridOf(
    summaryColumns(day, hasTrips(sheets)),
    vehicles.map((sheet) => ({ sheet })),
    ({ sheet }) => (sheet.violations.length ? 'problem' : 'body'),
  )
  return { name: 'Summary', isList: false, rows: [...head, ...rows], widths: [26, ...widths.slice(1)] }
}

const summaryColumns = (day: Day, withTrips: boolean): Column<{ sheet: VehicleSheet }>[] => [
  ...vehicleColumns(day),
  { heading: 'Depot', cell: ({ sheet }) => (hasDepots(day) ? siteLabel(sheet.visits[0].site) : undefined) },
  { heading: 'Trips', cell: ({ sheet }) => (withTrips ? sheet.trips.length : undefined) },
  { heading: 'Stops', cell: ({ sheet }) => sheet.route.stops.length },
  {
    heading: withUnit('Distance', distanceLabel(day)),
    cell: ({ sheet }) => rounded(sheet.distance),
    decimals: 1,
  },
  { heading: 'Leaves', cell: ({ sheet }) => clock(sheet.departure) },
  { heading: 'Back', cell: ({ sheet }) => clock(sheet.back) },
  { heading: 'Break', cell: ({ sheet }) => windowText(activitiesOf(sheet, 'break').at(0)) },
  { heading: withUnit('Start load', day.unit), cell: ({ sheet }) => toUnits(sheet.visits[0].load) },
  { heading: withUnit('Peak load', day.unit), cell: ({ sheet }) => toUnits(sheet.peakLoad) },
  {
    heading: withUnit('Capacity', day.unit),
    cell: ({ sheet }) => (statedCapacity(sheet.type) === undefined ? '' : toUnits(sheet.type.capacity)),
  },
  { heading: 'Cost', cell: ({ sheet }) => (hasCosts(day) ? rounded(sheet.cost) : undefined), decimals: 2 },
  { heading: 'Problem', cell: ({ sheet }) => brokenRulesText(day, sheet.violations) },
]
