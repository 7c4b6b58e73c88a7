import { formatClock, type Day, type PlannedDay } from '../../domain/model'
import type { CsvStyle, ExportOptions } from '../../domain/sheets/exports'
import { amountText } from '../../domain/sheets/sheet-text'
import { sheetsOf } from '../../domain/sheets/sheets'
import { csvNumber, writeCsv, type CsvCell } from './csv'
import {
  conditionColumns,
  loadingColumns,
  occasionalColumns,
  routeColumns,
  tripColumns,
  VEHICLE_COLUMNS,
  withExtraColumns,
  type Cell,
  type Column,
  type Row,
} from './sheet-columns'
import { loadingRows, routeRows, unassignedRow } from './sheet-rows'

export function writeRouteSheets(planned: PlannedDay, { vehicle, csvStyle }: ExportOptions): Uint8Array {
  const sheets = sheetsOf(planned, vehicle)
  const { day, vehicles, unassigned } = sheets
  const rows = [...vehicles.flatMap(routeRows), ...unassigned.map(unassignedRow)]
  const last = [...tripColumns(sheets), ...occasionalColumns(sheets)]
  return writeRows(day, routeColumns(day), last, rows, csvStyle)
}

export function writeLoadingList(planned: PlannedDay, { vehicle, csvStyle }: ExportOptions): Uint8Array {
  const sheets = sheetsOf(planned, vehicle)
  const { day, vehicles } = sheets
  const last = [...tripColumns(sheets), ...conditionColumns(day)]
  return writeRows(day, loadingColumns(day), last, vehicles.flatMap(loadingRows), csvStyle)
}

/** `ownColumns` are written, used or not, so that each keeps its place. Those that only some days have come `last`. */
function writeRows(day: Day, ownColumns: Column[], last: Column[], rows: Row[], style: CsvStyle = 'comma'): Uint8Array {
  const columns = withExtraColumns(day, [...VEHICLE_COLUMNS, ...ownColumns], last)
  const csvCell = (cell: Cell): CsvCell => {
    if (typeof cell !== 'object') return cell
    return 'clock' in cell ? formatClock(cell.clock) : amountText(cell.part, (units) => csvNumber(units, style))
  }
  const headings = columns.map(({ heading }) => heading)
  return writeCsv([headings, ...rows.map((row) => columns.map(({ cell }) => csvCell(cell(row))))], style)
}
