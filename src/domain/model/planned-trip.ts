import type { Quantity } from './quantity'

/** A whole order, or with a split rule a share of one. A stop has at most one part of each order. */
export interface Part {
  order: string
  quantity: Quantity
}

/** Deliveries come off before pickups go on. */
export interface PlannedStop {
  customer: string
  parts: Part[]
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

/** From the depot and back. A vehicle's trips share all that says which it is, and its lock. */
export interface PlannedTrip extends PlannedVehicle {
  /** The depot is left out. Empty only to hold the lock of a vehicle that has nothing more to do. */
  stops: PlannedStop[]
  locked?: boolean
  /** It is the rest of the trip on which its vehicle has left. */
  continues?: boolean
}
