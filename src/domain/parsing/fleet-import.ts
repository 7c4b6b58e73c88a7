import type { InputProblem } from '../input-error'
import type { Roster, Site } from '../model'
import type { ColumnChoices, Measure } from './import'

/** What a column of a fleet file can mean. `vehicle` is what one vehicle is called. */
export const FLEET_FIELDS = [
  'type',
  'vehicle',
  'count',
  'capacity',
  'volume',
  'names',
  'available',
  'shift',
  'shift_start',
  'shift_end',
  'fixed_cost',
  'cost_per_km',
  'cost_per_hour',
  'trips',
  'reload_minutes',
  'depot',
  'end_depot',
  'skills',
  'break_minutes',
  'break_window',
  'break_start',
  'break_end',
] as const
export type FleetField = (typeof FLEET_FIELDS)[number]

/** What is known from outside the file. */
export interface FleetOptions {
  /** The file's depot names are checked against these, if there are any. */
  depots?: Site[]
  /** Of the orders. They decide among several capacities. */
  unit?: string
  measure?: Measure
  columns?: ColumnChoices<FleetField>
}

/** How a fleet file was read. */
export interface FleetReport {
  name: string
  sheet?: string
  headerLine: number
  columns: { header: string; field?: FleetField; firstCells: string[] }[]
}

export interface FleetReading {
  /** Absent where the file is no table. */
  report?: FleetReport
  /** Absent where there is an error. */
  roster?: Roster
  problems: InputProblem[]
}
