import type { Minutes, TimeWindow } from './clock'
import type { Quantity } from './quantity'

/** The break begins between `start` and `end`. */
export interface DriverBreak extends Required<TimeWindow> {
  minutes: Minutes
}

/** The most trips a day. */
export type TripLimit = number | 'any'

export interface VehicleType {
  id: string
  /** Absent: as many as are needed. */
  count?: number
  capacity: Quantity
  volume?: Quantity
  shift?: TimeWindow
  fixedCost: number
  costPerKm: number
  /** From first departure to last return. */
  costPerHour?: number
  /** Absent: as in the day's rules. */
  trips?: TripLimit
  reloadMinutes?: Minutes
  /** Depot ids. A day with several depots needs `depot`; without `endDepot` the vehicle returns there. */
  depot?: string
  endDepot?: string
  /** The day ends at the last stop, and any pickups stay on board. */
  endsAtLastStop?: boolean
  skills?: string[]
  break?: DriverBreak
  /** For each vehicle of the type, or blank. They are handed in turn to its routes: see `labelsOnDuty`. */
  names?: string[]
  drivers?: string[]
  /** The vehicles, from 0, that are off on this day. Without a count, any entry stands for them all. */
  off?: number[]
}
