import { windowFault, type DriverBreak, type Site, type TimeWindow, type VehicleType } from '../../../domain/model'
import { windowOf } from '../../../domain/parsing/typed-time'
import { breakFault } from '../../../domain/rules/breaks'
import type { CellReader, Column } from '../cells/cell-reader'
import { depotChoices, findDepot, unknownDepot } from '../depot-names'
import type { FleetColumns, FleetMapping } from '../layout/fleet-mapping'
import { meansLastStop } from '../words/vocabulary'

/** What a vehicle can do, apart from what it is called and how many there are. */
export type VehicleTraits = Omit<VehicleType, 'id' | 'name' | 'count' | 'vehicles' | 'off'>

function positiveAmount(cells: CellReader, column: Column, label: string) {
  const amount = cells.amount(column)
  return amount?.quantity === 0 ? cells.fail(column, `The ${label} must be more than 0.`) : amount
}

function readCapacity(cells: CellReader, column: Column, units: Set<string>) {
  if (cells.isBlank(column)) cells.fail(column, 'The capacity is missing.')
  const capacity = positiveAmount(cells, column, 'capacity')
  if (capacity?.unit && units.add(capacity.unit).size > 1)
    cells.fail(
      column,
      `Mixed units: the capacities are in ${[...units].join(' and ')}. Give them all in the unit of the orders.`,
    )
  return capacity?.quantity ?? 0
}

function readCost(cells: CellReader, column: Column): number | undefined {
  const cost = cells.number(column)
  return cost !== undefined && cost < 0 ? cells.fail(column, 'A cost cannot be negative.') : cost
}

function readSpan(cells: CellReader, both: Column, start: Column, end: Column): TimeWindow | undefined {
  const span = cells.window(both)
  return windowOf(span?.start ?? cells.clock(start), span?.end ?? cells.clock(end))
}

function readShift(cells: CellReader, columns: FleetColumns) {
  const shift = readSpan(cells, columns.shift, columns.shift_start, columns.shift_end)
  const fault = shift && windowFault(shift)
  return fault ? cells.fail(columns.shift_end ?? columns.shift, `The shift ${fault}.`) : shift
}

function readBreak(cells: CellReader, { columns, unitOf }: FleetMapping, shift?: TimeWindow): DriverBreak | undefined {
  const { break_minutes: length, break_window: both, break_start: first = both, break_end: last = both } = columns
  const reported = cells.problems.length
  const minutes = cells.duration(length, unitOf(length))
  const { start, end } = readSpan(cells, both, columns.break_start, columns.break_end) ?? {}
  if (cells.problems.length > reported && cells.failed) return undefined
  if (!minutes && start === undefined && end === undefined) return undefined
  if (minutes === undefined || start === undefined || end === undefined) {
    const [name, column] =
      minutes === undefined
        ? ['break_minutes', length]
        : start === undefined
          ? ['break_start', first]
          : ['break_end', last]
    const message = `The break has no ${name}. It needs its length, and the earliest and latest time to begin it.`
    return cells.fail(column ?? length ?? first ?? last, message)
  }
  const fault = breakFault({ minutes, start, end }, shift)
  if (!fault) return { minutes, start, end }
  return cells.fail(minutes === 0 ? length : start < (shift?.start ?? 0) ? first : last, `The break ${fault}.`)
}

/** With no `depots` to check them against, names are taken as they are. */
function readDepots(cells: CellReader, columns: FleetColumns, depots: Site[]) {
  const idIn = (column: Column) => {
    if (cells.isBlank(column)) return undefined
    const text = cells.text(column)
    if (depots.length === 0) return text
    const depot = findDepot(depots, text) ?? cells.fail(column, unknownDepot(depots, text))
    return depots.length > 1 ? depot?.id : undefined
  }
  if (depots.length > 1 && cells.isBlank(columns.depot))
    cells.fail(columns.depot, `Say in a depot column where this vehicle starts. ${depotChoices(depots)}`)
  const end = cells.text(columns.end_depot)
  if (meansLastStop(end) && !findDepot(depots, end)) return { depot: idIn(columns.depot), endsAtLastStop: true }
  return { depot: idIn(columns.depot), endDepot: idIn(columns.end_depot) }
}

/** `units` gathers the capacities' units from row to row. */
export function readTraits(
  cells: CellReader,
  mapping: FleetMapping,
  units: Set<string>,
  depots: Site[],
): VehicleTraits {
  const { columns, unitOf } = mapping
  const capacity = readCapacity(cells, columns.capacity, units)
  const shift = readShift(cells, columns)
  const trips = cells.count(columns.trips, 'trips', 1)
  const optional: Partial<VehicleTraits> = {
    volume: positiveAmount(cells, columns.volume, 'volume')?.quantity,
    shift,
    costPerHour: readCost(cells, columns.cost_per_hour) || undefined,
    trips: trips === Infinity ? 'any' : trips,
    reloadMinutes: cells.duration(columns.reload_minutes, unitOf(columns.reload_minutes)),
    ...readDepots(cells, columns, depots),
    skills: cells.skills(columns.skills),
    break: readBreak(cells, mapping, shift),
  }
  return {
    capacity,
    fixedCost: readCost(cells, columns.fixed_cost) ?? 0,
    costPerKm: readCost(cells, columns.cost_per_km) ?? 1,
    ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value !== undefined)),
  }
}
