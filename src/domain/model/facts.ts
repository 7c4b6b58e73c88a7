/** What has happened on the day. Only the dispatcher's own marks change it: edits and re-planning cannot. */
import type { Minutes } from './clock'
import type { Part, PlannedStop, PlannedTrip, PlannedVehicle } from './planned-trip'
import type { Quantity } from './quantity'
import type { Site } from './site'

export const FAILURES = ['refused', 'nobody-there'] as const
export type Failure = (typeof FAILURES)[number]

/** How a call went for one order. `served` is delivered, or for a pickup collected. */
export type Outcome = 'served' | Failure

export interface FailedPart extends Part {
  outcome: Failure
}

export interface Call {
  arrival: Minutes
  start: Minutes
  end: Minutes
  /** Of the drive that led here, if the vehicle was diverted on the way. */
  distance?: number
  /** What the driver came for in vain. Deliveries stayed on board, and pickups at the customer. */
  failed?: FailedPart[]
}

/** Its parts are what changed hands, which may be nothing. */
export interface DoneStop extends PlannedStop {
  done: Call
}

/** Where a vehicle is once it has set off from its last done stop: `share` of the way between two sites. */
export interface Heading {
  from: string
  site: string
  share: number
  /** When it got there, or was expected to when the time was last given. */
  arrival: Minutes
  /** The distance since its last done stop, if it has been diverted. */
  driven?: number
}

/** What is known of a trip that has left. */
export interface Departure {
  at: Minutes
  depot: string
  /** The deliveries that it left with. Those that it does not deliver stay on board until it is unloaded. */
  loaded: Part[]
  /** Their totals, which hold even when an order is changed or removed. */
  quantity: Quantity
  volume: Quantity
  heading?: Heading
  /** It has reached a depot, so the trip is over. */
  unloaded?: boolean
  /** On a vehicle's first trip: when the driver's break began, on this trip or a later one. */
  breakAt?: Minutes
}

export interface DrivenTrip extends PlannedVehicle {
  left: Departure
  stops: DoneStop[]
}

/** A vehicle at its depot that has begun to load its next trip. */
export interface Loading extends PlannedVehicle {
  since: Minutes
  parts: Part[]
}

/** A driver who is running late is taken to stand still until the time is lost. */
export interface Delay extends PlannedVehicle {
  minutes: Minutes
  until: Minutes
}

export interface BrokenDown extends PlannedVehicle {
  /** What it was still to do, to go back to if it is repaired. */
  trips?: PlannedTrip[]
}

export interface Facts {
  /** The time of day, once the day is under way. Whatever has not been done happens after it. */
  now?: Minutes
  /** A vehicle's trips follow each other, in order. */
  trips?: DrivenTrip[]
  loading?: Loading[]
  delays?: Delay[]
  /** Re-planning counts these out of the fleet and does not use their numbers. */
  brokenDown?: BrokenDown[]
  /** The places that vehicles have been or are between, for when they are taken out of the day. */
  sites?: Site[]
}

interface WithFacts {
  facts?: Facts
}

export const nowOf = ({ facts }: WithFacts): Minutes | undefined => facts?.now

export const brokenDownIn = ({ facts }: WithFacts): BrokenDown[] => facts?.brokenDown ?? []

export const isBrokenDown = (plan: WithFacts, vehicle: number): boolean =>
  brokenDownIn(plan).some((broken) => broken.vehicle === vehicle)

export const isSameVehicle = (a: PlannedVehicle, b: PlannedVehicle): boolean =>
  a.vehicle === b.vehicle && a.vehicleType === b.vehicleType && a.vehicleId === b.vehicleId

/** Leaves out what is empty, so that a plan of which nothing is known has no facts. */
export function withFacts<Plan extends WithFacts>({ facts, ...plan }: Plan, changes: Facts): Plan {
  const known = Object.entries({ ...facts, ...changes }).filter(([, value]) =>
    Array.isArray(value) ? value.length > 0 : value !== undefined,
  )
  return { ...plan, ...(known.length > 0 && { facts: Object.fromEntries(known) }) } as Plan
}
