import { newRoster } from '../../domain/editing/roster-records'
import { isSameUnit } from '../../domain/model'
import type { Roster, Site } from '../../domain/model'
import { FLEET_FIELDS, type FleetOptions, type FleetReading, type FleetReport } from '../../domain/parsing/fleet-import'
import { isError, type InputFile } from '../../domain/parsing/import'
import { InputError, type InputProblem } from '../../domain/input-error'
import { CellReader } from './cells/cell-reader'
import { clockStyle } from './cells/clock-style'
import { markShownBy, numberStyle } from './cells/numbers'
import { FleetBuilder } from './fleet/fleet-builder'
import { readTraits } from './fleet/vehicle-row'
import { scoreFleetHeader } from './layout/fleet-headers'
import { mapFleetColumns, type FleetMapping } from './layout/fleet-mapping'
import { findLayout, shapeChecker, type Layout } from './layout/layout'
import { readTable } from './table/read-table'
import { encodingWarnings, isComment, isFilled, textOf, type Table } from './table/table'
import { measureOfUnit, unitNamed } from './words/units'
import { isTotalLabel } from './words/vocabulary'

const CURRENCY = /\s*(?:R?\p{Sc}|EUR|USD|GBP|CHF|元)\s*/gu
const CELLS_SHOWN = 3
const CHARACTERS_SHOWN = 40

/** Why the capacities may not suit the orders. */
function unitClash(
  own: string | undefined,
  mapping: FleetMapping,
  { unit, measure }: FleetOptions,
): string | undefined {
  if (own && unit)
    return isSameUnit(own, unitNamed(unit) ?? unit)
      ? undefined
      : `The capacities are in ${own}, but the orders are in ${unit}. Neither is converted.`
  const ownMeasure = measureOfUnit(own) ?? mapping.measure
  if (!ownMeasure || !measure || ownMeasure === measure) return undefined
  return measure === 'weight'
    ? 'The capacities are counts, but the orders are weights. Choose another column for one of them.'
    : 'The capacities are weights, but the orders are counts. Choose another column for one of them.'
}

function readRows(table: Table, layout: Layout, mapping: FleetMapping, options: FleetOptions): FleetReading {
  const { columns } = mapping
  const warnings: InputProblem[] = []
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
    const [first, second] = row.cells.filter(isFilled)
    if (second === undefined && isComment(textOf(first))) continue
    cells.moveTo(row)
    if (isTotalLabel(cells.text(label)) && row === layout.body.at(-1) && builder.types.size > 0) {
      cells.report('warning', label, 'This row is taken for a total and left out.')
      continue
    }
    const shape = shapeOf(row)
    if (shape) cells.report(shape.severity, undefined, shape.message)
    if (!cells.failed) builder.add(readTraits(cells, mapping, units, options.depots ?? []))
  }
  if (cells.problems.some(isError)) return { problems: cells.problems }
  const clash = unitClash([...units][0], mapping, options)
  if (clash)
    warnings.push({
      severity: 'warning',
      line: layout.headerLine,
      column: layout.headers[columns.capacity ?? -1],
      message: clash,
    })
  const roster = newRoster([...builder.types.values()])
  if (roster.fleet.some((type) => type.count !== 0)) return { roster, problems: [...warnings, ...cells.problems] }
  const line = layout.body[0]?.line ?? layout.headerLine
  return {
    problems: [
      { severity: 'error', line, column: layout.headers[columns.count ?? -1], message: 'The fleet has no vehicle.' },
    ],
  }
}

const reportOn = (name: string, { sheet }: Table, layout: Layout, { columns }: FleetMapping): FleetReport => ({
  name,
  sheet,
  headerLine: layout.headerLine,
  columns: layout.headers.map((header, column) => ({
    header,
    field: FLEET_FIELDS.find((field) => columns[field] === column),
    firstCells: layout.body.slice(0, CELLS_SHOWN).map(({ cells }) => textOf(cells[column]).slice(0, CHARACTERS_SHOWN)),
  })),
})

/** Bad input never throws, so that the columns can be shown and changed whatever is wrong. */
export async function examineFleet(file: InputFile, given: FleetOptions = {}): Promise<FleetReading> {
  const options = { ...given, measure: measureOfUnit(unitNamed(given.unit ?? '')) ?? given.measure }
  const inFile = (problems: InputProblem[]) =>
    (problems.some(isError) ? problems.filter(isError) : problems).map((problem) => ({ file: file.name, ...problem }))
  try {
    const table = await readTable(file, {}, scoreFleetHeader)
    const layout = findLayout(table, scoreFleetHeader)
    const mapping = mapFleetColumns(layout, options)
    const report = reportOn(file.name, table, layout, mapping)
    const { roster, problems } = mapping.problems.some(isError)
      ? { problems: [] }
      : readRows(table, layout, mapping, options)
    const ofTable = [...table.warnings, ...encodingWarnings(table, 'save the file as UTF-8')]
    return { report, roster, problems: inFile([...ofTable, ...mapping.problems, ...problems]) }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { problems: inFile(error.problems) }
  }
}

/** The fleet, or an `InputError` with everything that is wrong. */
export async function readFleet(
  file: InputFile,
  depots?: Site[],
  unit?: string,
): Promise<Roster & { warnings: InputProblem[] }> {
  const { roster, problems } = await examineFleet(file, { depots, unit })
  if (!roster) throw new InputError(problems)
  return { ...roster, warnings: problems }
}
