import { newRoster } from '../../domain/editing/roster-records'
import { isSameUnit } from '../../domain/model'
import type { Roster, Site } from '../../domain/model'
import { isError, type InputFile } from '../../domain/parsing/import'
import { InputError, type InputProblem } from '../../domain/input-error'
import { CellReader } from './cells/cell-reader'
import { clockStyle } from './cells/clock-style'
import { markShownBy, numberStyle } from './cells/numbers'
import { FleetBuilder } from './fleet/fleet-builder'
import { readTraits } from './fleet/vehicle-row'
import { mapFleetColumns, scoreFleetHeader } from './layout/fleet-headers'
import { findLayout, shapeChecker } from './layout/layout'
import { inFile } from './problems'
import { readTable } from './table/read-table'
import { encodingWarnings } from './table/table'
import { unitNamed } from './words/units'
import { isTotalLabel } from './words/vocabulary'

const CURRENCY = /\s*(?:R?\p{Sc}|EUR|USD|GBP|CHF|元)\s*/gu

async function readTypes(file: InputFile, depots: Site[], ordersUnit: string) {
  const table = await readTable(file, {}, scoreFleetHeader)
  const layout = findLayout(table, scoreFleetHeader)
  const mapping = mapFleetColumns(layout, depots, ordersUnit)
  const { columns, warnings } = mapping
  const costs = [columns.fixed_cost, columns.cost_per_km, columns.cost_per_hour]
  for (const { cells } of layout.body)
    for (const column of costs.filter((place) => place !== undefined))
      if (typeof cells[column] === 'string') cells[column] = cells[column].replace(CURRENCY, '')
  const figures = [columns.capacity, columns.volume, ...costs]
  const mark = markShownBy(layout.body.flatMap((row) => figures.map((column) => row.cells[column ?? -1] ?? '')))
  const { shift, shift_start, shift_end, break_window, break_start, break_end } = columns
  const clocks = clockStyle(layout, [shift, shift_start, shift_end, break_window, break_start, break_end])
  if (clocks.guessed) {
    const message = `The times are plain numbers, and are read as ${clocks.form === 's' ? 'seconds' : 'minutes'} after midnight.`
    warnings.push({ severity: 'warning', line: layout.headerLine, message })
  }
  const cells = new CellReader(layout.headers, numberStyle(mark, table.separator), clocks)
  const shapeOf = shapeChecker(table, layout)
  const unit = mapping.unitOf(columns.capacity)
  const units = new Set(unit ? [unit] : [])
  const builder = new FleetBuilder(cells, columns)
  const label = columns.type ?? columns.vehicle
  for (const row of layout.body) {
    cells.moveTo(row)
    if (isTotalLabel(cells.text(label)) && row === layout.body.at(-1) && builder.types.size > 0) {
      cells.report('warning', label, 'This row is taken for a total and left out.')
      continue
    }
    const shape = shapeOf(row)
    if (shape) cells.report(shape.severity, undefined, shape.message)
    if (!cells.failed) builder.add(readTraits(cells, mapping, units, depots))
  }
  if (cells.problems.some(isError)) throw new InputError(cells.problems.filter(isError))
  const [own] = units
  if (own && ordersUnit && !isSameUnit(own, unitNamed(ordersUnit) ?? ordersUnit)) {
    const message = `The capacities are in ${own}, but the orders are in ${ordersUnit}. Neither is converted.`
    warnings.push({
      severity: 'warning',
      line: layout.headerLine,
      column: layout.headers[columns.capacity ?? -1],
      message,
    })
  }
  const roster = newRoster([...builder.types.values()])
  if (roster.fleet.every((type) => type.count === 0)) {
    const line = layout.body[0]?.line ?? layout.headerLine
    throw new InputError([
      { severity: 'error', line, column: layout.headers[columns.count ?? -1], message: 'The fleet has no vehicle.' },
    ])
  }
  return {
    ...roster,
    warnings: [
      ...table.warnings,
      ...encodingWarnings(table, 'save the file as UTF-8'),
      ...warnings,
      ...cells.problems,
    ].map((problem) => ({ file: file.name, ...problem })),
  }
}

/** The file's depot names are checked against `depots`, if any are given, and its capacities against the orders' unit. */
export const readFleet = (
  file: InputFile,
  depots: Site[] = [],
  ordersUnit = '',
): Promise<Roster & { warnings: InputProblem[] }> => inFile(file.name, () => readTypes(file, depots, ordersUnit))
