import type { Minutes } from './clock'
import type { TripLimit } from './vehicle-type'

export const OBJECTIVES = ['vehicles', 'distance', 'cost', 'balanced'] as const
export type Objective = (typeof OBJECTIVES)[number]

export const SPLIT_RULES = ['none', 'unit', '20/10/5/1/x', '25/10/5/1/x'] as const
export type SplitRule = (typeof SPLIT_RULES)[number]

/** What to serve the most of, after priority, when not everything fits: orders, or customers in full. */
export const WHEN_SHORT = ['orders', 'customers'] as const
export type WhenShort = (typeof WHEN_SHORT)[number]

/** When a vehicle leaves: as late as it can without ending later, or as soon as its shift and its goods allow. */
export const DEPARTURES = ['late', 'early'] as const

/** In percent. More is most likely a slip. */
export const MOST_TRAFFIC = 300

export interface Rules {
  objective: Objective
  maxVehicles?: number
  split: SplitRule
  keepTogether: boolean
  /** In km/h, where the distance source gives no times. */
  speed: number
  /** In percent, added to every driving time. Travel tables hold the times without it. */
  traffic?: number
  /** Per stop, for customers without a time of their own. */
  serviceMinutes: Minutes
  /** Added to a stop's time for each unit dropped or collected there. */
  minutesPerUnit?: Minutes
  /** Of a vehicle's whole day. */
  maxDuration?: Minutes
  /** These three hold where a vehicle type or a customer has no value of its own. */
  trips?: TripLimit
  reloadMinutes?: Minutes
  maxVisits?: number
  /** Absent: orders. */
  whenShort?: WhenShort
  /** Absent: late. */
  depart?: (typeof DEPARTURES)[number]
}

export const DEFAULT_RULES: Rules = {
  objective: 'vehicles',
  split: 'none',
  keepTogether: false,
  speed: 50,
  serviceMinutes: 0,
}
