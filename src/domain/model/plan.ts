import type { Cause, UnassignedReason } from './cause'
import type { Day } from './day'
import type { Facts } from './facts'
import type { Part, PlannedTrip } from './planned-trip'
import type { SearchReport } from './search'
import type { LegShapes, TravelTable } from './travel'

export interface Unassigned extends Part {
  reason: UnassignedReason
  message: string
  /** Absent in plans that were stored with only a message. */
  cause?: Cause
}

export interface Plan {
  /** What is still to do. A vehicle's trips follow each other, in order. `tripsOf` and `routesOf` give the whole day. */
  trips: PlannedTrip[]
  unassigned: Unassigned[]
  /** Orders that re-planning must leave on the vehicles that carry them. */
  pinned?: string[]
  /** What has happened so far. */
  facts?: Facts
}

/** A plan with the inputs it was made from, so that it can be shown, edited and exported on its own. */
export interface PlannedDay {
  day: Day
  plan: Plan
  /** A proven lower bound on the vehicles that can carry all the orders that can be served. */
  minimumVehicles: number
  search: SearchReport
  table?: TravelTable
  shapes?: LegShapes
}
