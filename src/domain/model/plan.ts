import type { Cause, UnassignedReason } from './cause'
import type { Minutes } from './clock'
import type { Day } from './day'
import type { Quantity } from './quantity'
import type { SearchReport } from './search'
import type { LegShapes, TravelTable } from './travel'

/** A whole order, or with a split rule a share of one. A stop has at most one part of each order. */
export interface Part {
  order: string
  quantity: Quantity
}

/** Deliveries come off before pickups go on. */
export interface Stop {
  customer: string
  parts: Part[]
  /** When it was served. Done stops come first on their route, and never change. */
  done?: { arrival: Minutes; start: Minutes; end: Minutes }
}

/** Which vehicle a trip is for. */
export interface PlannedVehicle {
  /** Its number, from 1. It stays the same through edits and re-planning, so there may be gaps. */
  vehicle: number
  /** Ids in the day's fleet. Without `vehicleId` it is any of the type's vehicles that have no record. */
  vehicleType: string
  vehicleId?: string
  /** Shown in place of the vehicle's own name and driver. */
  typedName?: string
}

/** What is known of a trip that has left the depot. */
export interface Departure {
  at: Minutes
  /** What was loaded. Goods that are no longer to be delivered take up room until the trip ends. */
  quantity: Quantity
  volume: Quantity
  /** Where the vehicle has set off for since its last done stop, and when it gets there. */
  heading?: { site: string; arrival: Minutes }
  /** On a vehicle's first trip: when the driver's break began, on this trip or a later one. */
  breakAt?: Minutes
  /** The vehicle broke down, so the trip ends at its last stop. */
  stranded?: boolean
}

/** From the depot and back. A vehicle's trips share all that says which it is, and its lock. */
export interface Trip extends PlannedVehicle {
  /** Never empty; the depot is left out. */
  stops: Stop[]
  locked?: boolean
  left?: Departure
}

export interface BrokenDown extends PlannedVehicle {
  /** Its trips as they were, to go back to if it is repaired. */
  trips?: Trip[]
}

export interface Unassigned extends Part {
  reason: UnassignedReason
  message: string
  /** Absent in plans that were stored with only a message. */
  cause?: Cause
}

export interface Plan {
  /** A vehicle's trips follow each other, in order. `routesOf` groups them by vehicle. */
  trips: Trip[]
  unassigned: Unassigned[]
  /** Orders that re-planning must leave on the vehicles that carry them. */
  pinned?: string[]
  /** Re-planning counts these out of the fleet and does not use their numbers. */
  brokenDown?: BrokenDown[]
  /** The time of day, once the plan is under way. Whatever has not been done happens after it. */
  now?: Minutes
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
