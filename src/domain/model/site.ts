import type { Minutes, TimeWindow } from './clock'
import type { Position } from './position'

export interface Contact {
  name?: string
  address?: string
  phone?: string
}

/** A depot or a customer. */
export interface Site extends Contact {
  id: string
  /** Absent until it is placed, and on a day that has only a matrix. */
  position?: Position
  /** When service may begin. At the depot: earliest departure and latest return. */
  window?: TimeWindow
}

export interface Customer extends Site {
  /** The id of its entry in the customer book. `entryOf` also finds the entry of a customer without one. */
  entry?: string
  /** After `window`, as for a shop that closes at noon. */
  secondWindow?: TimeWindow
  serviceMinutes?: Minutes
  /** The most stops here, by all vehicles together. */
  maxVisits?: number
  /** What the vehicle needs for every order here, besides the order's own skills. */
  skills?: string[]
  /** The id of the only vehicle type that may serve it. */
  vehicleType?: string
  /** The id of the only vehicle that may serve it. */
  vehicleId?: string
}

export const siteLabel = (site: Site): string => site.name || site.id

/** The end of the customer's last window, if that has one. */
export const closingTime = ({ window, secondWindow = window }: Customer): Minutes | undefined => secondWindow?.end
