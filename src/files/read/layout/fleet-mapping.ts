import type { InputProblem } from '../../../domain/input-error'
import { isSameUnit } from '../../../domain/model'
import { FLEET_FIELDS, type FleetField, type FleetOptions } from '../../../domain/parsing/fleet-import'
import type { Measure } from '../../../domain/parsing/import'
import { quote } from '../problems'
import { textOf } from '../table/table'
import { measureOfUnit, unitNamed } from '../words/units'
import { fleetHeaderOver, type FleetHeader } from './fleet-headers'
import { chosenColumn, type Layout } from './layout'

export type FleetColumns = Partial<Record<FleetField, number>>

export interface FleetMapping {
  columns: FleetColumns
  unitOf(column: number | undefined): string | undefined
  /** What the capacities are, as far as their header says. */
  measure?: Measure
  problems: InputProblem[]
}

const measureOf = (match?: FleetHeader): Measure | undefined =>
  measureOfUnit(match?.unit) ?? (match?.concepts.includes('weight') ? 'weight' : undefined)

/** How well a capacity suits the orders: by its unit, or else by what it measures. Lower is better. */
function misfit(match: FleetHeader | undefined, { unit = '', measure }: FleetOptions): number {
  if (match?.field !== 'capacity' && match?.field !== 'volume') return 0
  if (match.unit && isSameUnit(match.unit, unitNamed(unit) ?? '')) return -2
  const own = measureOf(match)
  return !own || !measure || match.field === 'volume' ? 0 : own === measure ? -1 : 1
}

/** Finds what tells the rows apart, where no header says "type". */
function nameVehicles(
  columns: FleetColumns,
  matches: (FleetHeader | undefined)[],
  textsOf: (place: number) => string[],
) {
  if (columns.type !== undefined) return
  const plate = matches.findIndex((match) => match?.concepts.includes('plate'))
  if (columns.count === undefined && plate >= 0 && plate !== columns.vehicle)
    Object.assign(columns, { type: columns.vehicle, vehicle: plate })
  if ((columns.vehicle ?? columns.names) !== undefined) return
  const label = matches.findIndex((match, place) => !match && textsOf(place).every((text) => /\p{L}/u.test(text)))
  if (label >= 0) columns.vehicle = label
  // With nothing else to go by, "Number" is each vehicle's own.
  else if (matches[columns.count ?? -1]?.concepts.join() === 'id')
    Object.assign(columns, { vehicle: columns.count, count: undefined })
}

export function mapFleetColumns(layout: Layout, options: FleetOptions): FleetMapping {
  const { headers, headerLine, body } = layout
  const { depots = [], columns: choices = {} } = options
  const problems: InputProblem[] = []
  const report = (
    severity: InputProblem['severity'],
    place: number | undefined,
    message: string,
    field = 'fleet.columns',
  ) => problems.push({ severity, line: headerLine || 1, column: headers[place ?? -1], message, field })
  const textsOf = (place: number) => body.map((row) => textOf(row.cells[place]))
  const matches = headers.map((header, place) => fleetHeaderOver(header, textsOf(place), depots))
  const misfits = matches.map((match) => misfit(match, options))

  const chosen: FleetColumns = {}
  for (const field of FLEET_FIELDS.filter((each) => choices[each] !== undefined)) {
    const choice = choices[field] ?? undefined
    chosen[field] = choice === undefined ? undefined : chosenColumn(layout, choice)
    if (choice !== undefined && chosen[field] === undefined)
      report('error', undefined, `There is no column ${quote(choice)} to read as ${field}.`)
  }
  const isChosen = (place?: number) => place !== undefined && Object.values(chosen).includes(place)

  const columns = { ...chosen }
  const byRank = [...headers.keys()].sort(
    (a, b) => misfits[a] - misfits[b] || (matches[a]?.rank ?? 0) - (matches[b]?.rank ?? 0),
  )
  for (const place of byRank) {
    const match = matches[place]
    // A volume in the orders' own unit is what limits them.
    const field = misfits[place] < 0 && !('capacity' in chosen) ? 'capacity' : match?.field
    if (!match || !field || isChosen(place) || field in chosen) continue
    const rival = (columns[field] ??= place)
    const isTie = rival !== place && matches[rival]?.rank === match.rank && matches[rival].unit === match.unit
    if (isTie && field !== 'vehicle' && !match.isGuess)
      report('error', place, `Two columns could be the ${field}. Choose one.`)
  }
  if (columns.capacity === undefined && !isChosen(columns.volume))
    Object.assign(columns, { capacity: columns.volume, volume: undefined })
  if (!('vehicle' in chosen)) nameVehicles(columns, matches, (place) => (isChosen(place) ? [''] : textsOf(place)))
  if (columns.count !== undefined) Object.assign(columns, { type: columns.type ?? columns.vehicle, vehicle: undefined })

  if (columns.capacity === undefined)
    report('error', undefined, 'A fleet file needs a column for what each vehicle carries; this one has no "capacity".')
  else if ((columns.type ?? columns.vehicle ?? columns.names) === undefined)
    report('error', undefined, 'A fleet file needs a column that names each vehicle or type; this one has no "type".')
  const used = new Set(Object.values(columns))
  matches.forEach((match, place) => {
    const isRival = match?.field === 'capacity' && !('capacity' in chosen) && misfits[columns.capacity ?? -1] >= 0
    if (used.has(place) && match?.isGuess && !isChosen(place))
      report('warning', place, `This header is not known in full. By its cells, the column is read as ${match.field}.`)
    if (used.has(place) || !textsOf(place).some(Boolean)) return
    const capacity = quote(headers[columns.capacity ?? -1] ?? '')
    if (isRival)
      report(
        'warning',
        place,
        `This column is not used. The capacity is ${capacity}, though nothing says which of them suits the orders.`,
      )
    else report('warning', place, 'This column is not used.', 'fleet.unused')
  })
  return {
    columns,
    unitOf: (column) => matches[column ?? -1]?.unit,
    measure: measureOf(matches[columns.capacity ?? -1]),
    problems,
  }
}
