import type { Minutes, TimeWindow } from './clock'
import type { Quantity } from './quantity'
import type { Vehicle } from './vehicle'

/** The break begins between `start` and `end`. */
export interface DriverBreak extends Required<TimeWindow> {
  minutes: Minutes
}

/** The most trips a day. */
export type TripLimit = number | 'any'

export interface VehicleType {
  /** It never changes. */
  id: string
  /** Absent while that is the same as its id. */
  name?: string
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
  /** Those of its vehicles that have a record. Any beyond `count` are out of the fleet until that is raised again. */
  vehicles?: Vehicle[]
  /** All of its vehicles, on this day only. */
  off?: boolean
}
